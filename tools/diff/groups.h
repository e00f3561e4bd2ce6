// A file's blocks and sets.
#pragma once

#include "tools/diff/database.h"

// Needs the nodes and the count of elements, and finds the elements' centroids. Returns false if the file is damaged.
bool groups_read(Database *database);
void groups_clear(Database *database);

// By name if that is asked for and both have one, or else by id.
bool groups_are_partners(const DiffSettings *settings, const Group *a, const Group *b);
// NULL if the grouping has no partner for the group.
const Group *groups_find(const DiffSettings *settings, const Grouping *grouping, const Group *group);
