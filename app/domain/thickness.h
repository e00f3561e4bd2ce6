#pragma once

#include "app/domain/domain.h"

// The one thickness that all Elastic kernels must share; 1 if they give none. The domain has its formulation.
double thickness_from_input(const Domain *domain, const InputItem *kernels);
