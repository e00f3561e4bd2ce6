// The types of registry.def, each as NAME_type, and the blocks of the input that list them.
#pragma once

#include "app/conditions/condition.h"

#define BOUNDARY_CONDITION(name) extern const ConditionType name##_type;
#define VOLUME_LOAD BOUNDARY_CONDITION
#define INITIAL_CONDITION BOUNDARY_CONDITION
#include "app/conditions/registry.def"
#undef BOUNDARY_CONDITION
#undef VOLUME_LOAD
#undef INITIAL_CONDITION

extern const InputType kernels_input_type, conditions_input_type, initial_conditions_input_type;

// NULL if the element is not a condition.
const ConditionType *condition_type_of(const InputItem *item);
