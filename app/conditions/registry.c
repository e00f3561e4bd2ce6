#include "app/conditions/registry.h"

#include "kernels/thermal.h"

#define LISTED(name) &name##_type.input,
#define LEFT_OUT(name)

#define BOUNDARY_CONDITION LISTED
#define VOLUME_LOAD LEFT_OUT
#define INITIAL_CONDITION LEFT_OUT
static const InputType *const boundary_conditions[] = {
#include "app/conditions/registry.def"
    NULL};

#undef BOUNDARY_CONDITION
#undef VOLUME_LOAD
#define BOUNDARY_CONDITION LEFT_OUT
#define VOLUME_LOAD LISTED
enum { MATERIAL_KERNELS = 5 };
static const InputType *const kernels[] = {&elastic_input_type,
                                           &damage_input_type,
                                           &interface_input_type,
                                           &thermal_strain_input_type,
                                           &heat_conduction_input_type,
#include "app/conditions/registry.def"
                                           NULL};

#undef VOLUME_LOAD
#undef INITIAL_CONDITION
#define VOLUME_LOAD LEFT_OUT
#define INITIAL_CONDITION LISTED
static const InputType *const initial_conditions[] = {
#include "app/conditions/registry.def"
    NULL};

const InputType kernels_input_type = {
    .name = "Kernels", .help = "The physics, block by block.", .required = true, .children = kernels};

const InputType conditions_input_type = {
    .name = "BCs", .help = "Supports and loads on boundaries.", .children = boundary_conditions};

const InputType initial_conditions_input_type = {
    .name = "ICs",
    .help = "The state before the first step. Whatever is not set here starts at 0.",
    .children = initial_conditions};

const ConditionType *condition_type_of(const InputItem *item) {
  for (int k = 0; k < MATERIAL_KERNELS; k++)
    if (input_type(item) == kernels[k]) return NULL;
  return (const ConditionType *)input_type(item); // its first member
}
