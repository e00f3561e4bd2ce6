// A nodal variable of an Exodus file on the same mesh, read on rank 0 and handed out to this rank's nodes.
// Every function but the last is collective. Faults of the file become errors in the domain's diagnostics.
#pragma once

#include "app/domain/domain.h"

typedef struct NodalFile NodalFile;

// Opens what the item's `file` attribute names.
NodalFile *nodal_file_open(const Domain *domain, const InputItem *item, const char *variable);
// Steps count from 0; a negative one counts back from the end.
PetscErrorCode nodal_file_read_step(const NodalFile *file, int step, double *values);
// Interpolates linearly. With no `values`, only checks that the file covers that time.
PetscErrorCode nodal_file_read_time(const NodalFile *file, double time, double *values);
void nodal_file_close(NodalFile *file);
