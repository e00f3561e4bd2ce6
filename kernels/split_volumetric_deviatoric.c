// Amor, Marigo and Maurini (2009): damage degrades shear and expansion, and leaves the resistance to losing volume.
#include "kernels/registry.h"
#include "kernels/volumetric_split.h"

VECTORISED static void respond(const ElasticState *state, ElasticResponse *response, ElasticTangent *tangent) {
  const Lanes none = {0};
  volumetric_split_respond(state, none, response, tangent);
}

const EnergySplit split_volumetric_deviatoric = {.nominal_strength = true, .respond = respond};
