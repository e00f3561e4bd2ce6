// Isotropic elasticity, with the energy split into a part that damage degrades and a part that it leaves.
#pragma once

#include "kernels/lanes.h"
#include "kernels/parameter.h"

// Tensor components. Strains hold twice the shears, so that stress is the plain derivative of energy.
enum { XX, YY, ZZ, XY, YZ, ZX, COMPONENTS_2D = 4, COMPONENTS_3D = 6 };

typedef enum { PLANE_STRESS, PLANE_STRAIN, AXISYMMETRIC, SOLID } Formulation;

typedef struct {
  int components;
  const double *lambda, *mu; // one per lane
  const double *compression; // likewise, for a split that takes a compressive strength
  Lanes degradation;
  Lanes strain[COMPONENTS_3D]; // without the thermal strain
} ElasticState;

typedef struct {
  Lanes energy, stress[COMPONENTS_3D];
  Lanes driving_energy, driving_stress[COMPONENTS_3D]; // their derivatives by the degradation
} ElasticResponse;

typedef Lanes ElasticTangent[COMPONENTS_3D][COMPONENTS_3D];

typedef struct {
  bool linear;          // stress is linear in strain
  bool refuses_auxetic; // with a negative Poisson's ratio, the damaged energy is not convex
  bool in_plane_stress; // it holds with the reduced lambda and no strain in ZZ
  // The driving energy is linear in `compression`, which is chosen to meet that strength.
  bool takes_compressive_strength;
  // A model that derives its length from `strength` does so as if there were no split and the stress were uniaxial.
  bool nominal_strength;
  // `tangent` may be NULL. Where the energy has no second derivative, it is that of the compressed side.
  void (*respond)(const ElasticState *state, ElasticResponse *response, ElasticTangent *tangent);
} EnergySplit;

extern const InputType elastic_input_type;

// In plane stress, lambda is the reduced one that goes with no strain in ZZ.
void elastic_lame_constants(Formulation formulation, double youngs_modulus, double poissons_ratio, double *lambda,
                            double *mu);

// Sets the tangent of an isotropic solid.
INLINED void elastic_isotropic_tangent(int components, const Lanes lambda, const Lanes mu, ElasticTangent tangent) {
  for (int i = 0; i < components; i++)
    for (int j = 0; j < components; j++) {
      const double of_lambda = i < XY && j < XY, of_mu = (i == j) * (i < XY ? 2 : 1);
      EACH_LANE (l) tangent[i][j][l] = of_lambda * lambda[l] + of_mu * mu[l];
    }
}
