// Vicentini, Zolesi, Carrara, Maurini and De Lorenzis (2024): pressure holds damage back, by as much as gives the
// compressive strength. The driving energy can be negative.
#include "kernels/registry.h"
#include "kernels/volumetric_split.h"

VECTORISED static void respond(const ElasticState *state, ElasticResponse *response, ElasticTangent *tangent) {
  volumetric_split_respond(state, state->compression, response, tangent);
}

const EnergySplit split_star_convex = {.takes_compressive_strength = true, .respond = respond};
