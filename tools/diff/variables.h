// A file's variables. One has a value for each entry of its kind: the file, a node, an element or a member of a set.
#pragma once

#include "tools/diff/database.h"

enum { NOT_FOUND = -1 };

// Needs the groups. Returns false if the file is damaged.
bool variables_read_names(Database *database);
void variables_clear(Database *database);

int variables_find(const DiffSettings *settings, const Variables *variables, const char *name);
// NULL for global and nodal variables.
const Grouping *variables_grouping(const Database *database, VariableKind kind);
int variables_entry_count(const Database *database, VariableKind kind);
bool variables_has_value(const Database *database, VariableKind kind, int variable, int entry);

// Leaves the entries that have no value alone. Returns false after adding an error.
bool variables_read(const Database *database, VariableKind kind, int variable, int step, double *values,
                    Diagnostics *errors);
