#pragma once

#include "app/assembly/assembly.h"

// Collective, at a step whose load is the largest yet. Warns, once, if pins or contacts press mostly on broken
// material.
void broken_contact_review(const Assembly *assembly, const InputItem *root);
