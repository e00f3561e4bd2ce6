#include "kernels/elastic.h"

#include <stddef.h>

#include "kernels/from_file.h"
#include "kernels/registry.h"

const InputType elastic_input_type = {
    .name = "Elastic",
    .help = "An isotropic, linear elastic material. Every cell needs exactly one.",
    .repeats = true,
    .required = true,
    .children = material_children,
    .parameters =
        (const Parameter[]){
            {"youngs_modulus", PARAMETER_MATERIAL, .required = true, ABOVE(0), .dimension = "stress",
             .help = "The stiffness of the sound material."},
            {"poissons_ratio", PARAMETER_MATERIAL, .required = true, ABOVE(-1), BELOW(0.5),
             .help = "Linear cells lock as it nears 0.5."},
            {"formulation", PARAMETER_CHOICE,
             .choices = (const char *const[]){"plane_stress", "plane_strain", "axisymmetric", NULL},
             .help = "Required in 2D. Axisymmetric results are for the full turn about the y axis."},
            {"thickness", PARAMETER_REAL, ABOVE(0), .dimension = "length",
             .help = "Of a plane problem. If left out, forces and energies are per unit thickness."},
            {"split", PARAMETER_CHOICE, .fallback = "none", .choices = energy_split_names,
             .help = "Which part of the energy drives and suffers damage. With none, compression cracks too. "
                     "no_tension suits concrete and rock; star_convex needs a compressive_strength in Damage."},
            BLOCK_PARAMETER,
            {0},
        },
};

void elastic_lame_constants(Formulation formulation, double youngs_modulus, double poissons_ratio, double *lambda,
                            double *mu) {
  *mu = youngs_modulus / (2 * (1 + poissons_ratio));
  *lambda = 2 * *mu * poissons_ratio / (1 - (formulation == PLANE_STRESS ? 1 : 2) * poissons_ratio);
}
