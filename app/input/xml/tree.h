// The tree of items, as text: read from files, changed by overrides, and written back.
#pragma once

#include "app/input/reader.h"

InputItem *tree_read(Reader *reader, const char *path, const InputType *root);
void overrides_apply(Reader *reader, InputItem *root, const char *text);
const char *resolved_text(const Reader *reader, const InputItem *root);
