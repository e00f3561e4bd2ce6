#include "kernels/from_file.h"

#include <stddef.h>

const InputType from_file_input_type = {
    .name = "FromFile",
    .help = "Replaces an attribute of its kernel, cell by cell, by a variable of an Exodus file on the same mesh.",
    .repeats = true,
    .parameters =
        (const Parameter[]){
            {"attribute", PARAMETER_CHOICE, .required = true,
             .choices = (const char *const[]){"youngs_modulus", "poissons_ratio", "toughness", "length", "strength",
                                              "compressive_strength", NULL},
             .help = "The kernel's own value of it stays in any blocks for which the file has none."},
            {"file", PARAMETER_PATH, .required = true, .help = "An Exodus file with the mesh's nodes, in their order."},
            {"variable", PARAMETER_TEXT, .required = true,
             .help = "An element variable, or else a nodal one, of which each cell takes the mean."},
            {"step", PARAMETER_INTEGER, .fallback = "-1", .help = "Counts from 0, or back from the end if negative."},
            {"scale", PARAMETER_REAL, .fallback = "1", .help = "Multiplies the file's values, as for other units."},
            NAME_PARAMETER,
            {0},
        },
};

const InputType *const material_children[] = {&from_file_input_type, NULL};
