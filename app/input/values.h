// Turns the text of each attribute into a checked value of its kind.
#pragma once

#include "app/input/reader.h"

// Checks an item and all that it holds, and works out the values. `skipped`, which may be NULL, is left as it is.
void values_evaluate(Reader *reader, InputItem *item, const InputItem *skipped);
