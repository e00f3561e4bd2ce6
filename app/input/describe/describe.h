// The input language, written out from its parameter tables.
#pragma once

#include <stdio.h>

#include "app/support/diagnostics.h"
#include "kernels/parameter.h"

// Lists every type, or the attributes of the one named. Returns false, with an error, if no type has that name.
bool describe_types(FILE *stream, const InputType *root, const char *name, Diagnostics *diagnostics);
// An XML schema for editors.
void describe_schema(FILE *stream, const InputType *root);
// The reference page, in Markdown.
void describe_reference(FILE *stream, const InputType *root);
