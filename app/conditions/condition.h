// One support, load or initial condition on this rank's share of the mesh, and what its type must provide.
#pragma once

#include "app/conditions/contact_point.h"
#include "app/materials/materials.h"

typedef struct Condition Condition;

// What is selected for a condition before its set_up: by `boundary` for nodes and sides, and by `block` for cells.
typedef enum { ON_NOTHING, ON_NODES, ON_SIDES, ON_CELLS } ConditionPlace;

// A node gains the heat supply - transfer * temperature.
typedef struct {
  double *supply, *transfer;
} HeatLoads;

// A type has the functions that it needs, and NULL for the others. All are collective, and add errors for bad input.
// Their arrays are over this rank's nodes or cells; what they add at ghosts is not used.
typedef struct {
  InputType input;
  ConditionPlace place;
  PetscErrorCode (*set_up)(Condition *condition);

  // Gives a variable that set_up has put in `prescribed` at each of the condition's nodes. False after an error.
  bool (*prescribe)(const Condition *condition, Variable variable, double time, double *values);
  void (*add_forces)(const Condition *condition, double time, double *forces);           // [node][axis]
  void (*add_crack_pressure)(const Condition *condition, double time, double *pressure); // [cell]
  void (*add_contacts)(const Condition *condition, double time, ContactPoints *points);
  void (*add_heat)(const Condition *condition, double time, HeatLoads loads);
  // `breakable` flags the nodes that can take damage.
  PetscErrorCode (*initialise)(const Condition *condition, const unsigned char *breakable, const Fields *fields);
} ConditionType;

struct Condition {
  const ConditionType *type;
  const InputItem *item;
  const Domain *domain;
  const Materials *materials;
  unsigned char *const *fixed; // [variable][node], by all the conditions; complete once they are set up
  int index;                   // in the array of all conditions
  NodeList nodes;              // if it is ON_NODES or ON_SIDES
  Region region;               // if it is ON_SIDES or ON_CELLS, or a Force on sides
  double push[3];              // the direction in which a Contact first pushes; zero if there is no single one
  ContactPoints contacts;      // its own among all, at the time last evaluated; borrowed
  bool prescribed[VARIABLE_COUNT];
  void *data; // the type's own, in one block that free() releases
};

// Rows for a load with the components x, y and z.
// clang-format off
#define COMPONENT_PARAMETERS(unit) \
  {"x", PARAMETER_LOAD, .dimension = (unit), .help = "The x component; 0 if left out."}, \
  {"y", PARAMETER_LOAD, .dimension = (unit), .help = "The y component; 0 if left out."}, \
  {"z", PARAMETER_LOAD, .dimension = (unit), .help = "The z component; 0 if left out."}
// clang-format on

// A set_up and an add_forces for such a load: some component is given, and they are integrated over the region.
PetscErrorCode condition_check_components(Condition *condition);
void condition_add_components(const Condition *condition, double time, double *forces);

// For components x, y and z that hold for the whole boundary: an error, with that reason, for any that depends on the
// position; and their values.
void condition_check_uniform(const Condition *condition, const char *reason);
void condition_uniform_components(const Condition *condition, double time, double values[3]);
