#include "app/language.h"

#include "app/conditions/registry.h"
#include "app/mesh/mesh_input.h"
#include "app/model/solver_input.h"
#include "app/output/outputs_input.h"
#include "app/postprocessors/registry.h"
#include "app/stepping/adaptivity/adaptivity.h"
#include "app/stepping/schedule.h"

const InputType simulation_input_type = {
    .name = "Simulation",
    .help = "One run. Its blocks may come in any order.",
    .children = (const InputType *const[]){&input_parameters_type, &mesh_input_type, &kernels_input_type,
                                           &conditions_input_type, &initial_conditions_input_type, &time_input_type,
                                           &adaptivity_input_type, &solver_input_type, &postprocessors_input_type,
                                           &outputs_input_type, NULL},
};
