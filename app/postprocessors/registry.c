#include "app/postprocessors/registry.h"

#define POSTPROCESSOR(name) &name##_type.input,
static const InputType *const postprocessors[] = {
#include "app/postprocessors/registry.def"
    NULL};

const InputType postprocessors_input_type = {
    .name = "Postprocessors",
    .help = "Further columns of the CSV file, and global variables of the Exodus file.",
    .children = postprocessors,
};
