// All the conditions of an input, and what they come to at one time. Every function but the last is collective.
#pragma once

#include "app/conditions/registry.h"

// Arrays are over this rank's nodes, ghosts included, at the time last evaluated.
typedef struct {
  const Domain *domain;
  int count;
  Condition *items;
  unsigned char *fixed[VARIABLE_COUNT];
  double *values[VARIABLE_COUNT]; // where fixed; NULL if no condition prescribes that variable
  // The forces that act are this share of those at this time. They are eased once the part has given way.
  double force_share, force_time;
  double *forces;         // [node][axis], complete on owned nodes; NULL if no force is applied
  double *crack_pressure; // [cell]; NULL if there is none
  bool has_contacts;      // on any rank
  ContactPoints contacts;
} Conditions;

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a declared name
#define EACH_CONDITION(c, all) for (const Condition *c = (all)->items; c < (all)->items + (all)->count; c++)

// Borrows the domain and the materials.
PetscErrorCode conditions_create(const Domain *domain, const Materials *materials, const InputItem *root,
                                 Conditions *all);

// Each adds an error if a value is not valid, or if two conditions prescribe different values at a node.
void conditions_evaluate_mechanical(Conditions *all, double time);
// Also adds to the heat loads.
void conditions_evaluate_thermal(const Conditions *all, double time, HeatLoads loads);

// Sets the fields on owned nodes. `breakable` flags the local nodes that can take damage.
PetscErrorCode conditions_initialise(const Conditions *all, const unsigned char *breakable, const Fields *fields);

void conditions_destroy(Conditions *all);
