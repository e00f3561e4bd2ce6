// Nodal variables from an Exodus II file on the same mesh: initial fields and temperature histories.
#pragma once

#include "app/mesh/formats/exodus/netcdf_file.h"
#include "app/mesh/mesh.h"
#include "app/support/diagnostics.h"

typedef struct ExodusFields ExodusFields;

// Checks that the file has time steps, and the nodes of `mesh` in the same order. Borrows `path` and `mesh`.
// `where` is the place in the input that asks. Returns NULL after adding an error.
ExodusFields *exodus_fields_open(const char *path, const Mesh *mesh, Location where, Diagnostics *diagnostics);
void exodus_fields_close(ExodusFields *fields);

// At least one, as the file has them.
const double *exodus_fields_times(const ExodusFields *fields, int *count);
// Fills one value per node from the step with index `step` in the times; messages count the steps from 1, as viewers
// do. The name is matched exactly, or else ignoring case. Nodes of no cell get 0.
bool exodus_fields_read(ExodusFields *fields, const char *variable, int step, double *values, Location where,
                        Diagnostics *diagnostics);

// For reading other variables than the nodal ones. The second matches a name as above, and gives its index or -1.
NetcdfFile *exodus_fields_file(ExodusFields *fields);
int exodus_fields_find_name(const char *const *names, int count, const char *variable);
