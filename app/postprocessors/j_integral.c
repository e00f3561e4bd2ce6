// The domain form: the energy released by the virtual advance q * direction, where q falls from 1 round the tip to 0.
#include "app/domain/quadrature.h"
#include "app/postprocessors/registry.h"
#include "app/support/memory.h"
#include "app/support/vector3.h"

static void weigh_ring(const Assembly *a, const Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  int count;
  const double *tip = input_reals(p->item, "tip", &count), *radii = input_reals(p->item, "radii", &count);
  if (!(radii[0] < radii[1]))
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "radii"),
                      "the first radius is not below the second; give the inner one, then the outer");
  for (int i = 0; i < s->node_count; i++) {
    const double radius = hypot(s->coordinates[3 * i] - tip[0], s->coordinates[3 * i + 1] - tip[1]);
    p->weights[i] = fmin(1, fmax(0, (radii[1] - radius) / (radii[1] - radii[0])));
  }
}

// Otherwise the integral would be zero, or a part of J, whatever the crack does.
static PetscErrorCode check_contour(const Assembly *a, const Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  int found[2] = {0}; // a node well inside the contour, and one that is not
  for (int i = 0; i < s->node_count; i++) found[p->weights[i] < 0.99] = 1;
  PetscCallMPI(MPI_Allreduce(MPI_IN_PLACE, found, 2, MPI_INT, MPI_MAX, s->comm));
  if (domain_is_valid(&a->domain) && !(found[0] && found[1]))
    diagnostics_error(a->domain.diagnostics, input_location(p->item, NULL),
                      "the contour has %s node inside it; make it pass through the mesh, round the crack's tip",
                      found[0] ? "every" : "no");
  return 0;
}

static PetscErrorCode set_up(const Assembly *a, Postprocessor *p) {
  const Subdomain *s = a->domain.subdomain;
  const int ring_parts = input_given(p->item, "tip") + input_given(p->item, "radii");
  p->weights = NEW(double, s->node_count);
  if (!domain_read_vector(&a->domain, p->item, "direction", p->direction)) return 0;
  const double length = vector3_length(p->direction);
  if (length == 0)
    diagnostics_error(a->domain.diagnostics, input_location(p->item, "direction"),
                      "the direction is zero; give the one in which the crack advances");
  for (int d = 0; d < 3; d++) p->direction[d] /= length;
  if (ring_parts != (input_given(p->item, "boundary") ? 0 : 2)) {
    diagnostics_error(a->domain.diagnostics, input_location(p->item, NULL),
                      "<JIntegral> needs one contour; give boundary, or tip and radii");
  } else if (ring_parts) {
    weigh_ring(a, p);
  } else {
    PetscCall(domain_select_nodes(&a->domain, p->item, &p->list));
    for (int i = 0; i < s->node_count; i++) p->weights[i] = 1;
    for (int k = 0; k < p->list.count; k++) p->weights[p->list.nodes[k]] = 0;
  }
  return check_contour(a, p);
}

// Eshelby's tensor, applied to the gradient of the advance, at one point.
static double release_rate(const Assembly *a, const Postprocessor *p, const Quadrature *q, int point,
                           const double stress[COMPONENTS_3D], double energy) {
  static const int component[3][3] = {{XX, XY, ZX}, {XY, YY, YZ}, {ZX, YZ, ZZ}};
  const int dimension = a->fields.dimension;
  double advance = 0, advance_slope[3] = {0}, displacement_slope[3] = {0}, radial = 0;
  for (int n = 0; n < q->node_count; n++) {
    const double *u = a->fields.displacement + dimension * q->nodes[n], *gradient = q->gradient[point][n];
    advance += q->shapes[point].value[n] * p->weights[q->nodes[n]];
    radial += q->shapes[point].value[n] * u[0];
    for (int d = 0; d < dimension; d++) {
      advance_slope[d] += gradient[d] * p->weights[q->nodes[n]];
      displacement_slope[d] += vector3_dot(gradient, p->direction) * u[d];
    }
  }
  double rate = -energy * vector3_dot(advance_slope, p->direction);
  for (int i = 0; i < dimension; i++)
    for (int j = 0; j < dimension; j++) rate += stress[component[i][j]] * displacement_slope[i] * advance_slope[j];
  if (a->domain.formulation != AXISYMMETRIC) return rate;
  const double radius = q->position[point][0];
  return rate + (stress[ZZ] * radial / radius - energy) * advance * p->direction[0] / radius;
}

static bool contributes(const Assembly *a, const Postprocessor *p, const Batch *batch, int lane) {
  const double usual = a->domain.formulation == AXISYMMETRIC ? 0 : p->weights[batch->nodes[0][lane]];
  bool differs = false;
  for (int n = 0; n < cell_shapes[batch->type].node_count; n++) differs |= p->weights[batch->nodes[n][lane]] != usual;
  return differs && batch->material->owned[lane] > 0;
}

static double measure(const Assembly *a, const Postprocessor *p) {
  double sum = 0;
  for (const Batch *batch = a->batches.batches; batch < a->batches.batches + a->batches.count; batch++) {
    BatchSamples samples;
    samples.count = 0;
    for (int l = 0; l < batch->count; l++) {
      if (!contributes(a, p, batch, l)) continue;
      if (samples.count == 0) assembly_sample(a, batch, &samples);
      Quadrature q;
      quadrature_of_cell(&a->domain, batch->cells[l], &q);
      for (int point = 0; point < q.point_count; point++) {
        const int s = samples.count > 1 ? point : 0;
        double stress[COMPONENTS_3D];
        for (int i = 0; i < COMPONENTS_3D; i++) stress[i] = samples.stress[s][i][l];
        sum += q.weight[point] * release_rate(a, p, &q, point, stress, samples.elastic_energy[s][l]);
      }
    }
  }
  return sum / a->domain.thickness;
}

const PostprocessorType j_integral_type = {
    .input =
        {.name = "JIntegral",
         .help =
             "The energy released as the cracks inside a contour advance by a unit length; in 3D and in axisymmetry, "
             "over their whole front. The inside must be uniform, with no body force, crack pressure or varying "
             "temperature.",
         .repeats = true,
         .parameters =
             (const Parameter[]){
                 COLUMN_PARAMETER,
                 {"boundary", PARAMETER_NAMES,
                  .help =
                      "The contour, without the faces of a meshed notch or of a slab. Give this, or tip and radii."},
                 {"tip", PARAMETER_REALS, .min_count = 2, .max_count = 2, .dimension = "length",
                  .help = "The x and y of a ring's centre; in 3D the ring runs along z."},
                 {"radii", PARAMETER_REALS, AT_LEAST(0), .min_count = 2, .max_count = 2, .dimension = "length",
                  .help = "The ring's inner and outer radius. The tip's damage must stay within the inner one."},
                 {"direction", PARAMETER_REALS, .fallback = "1 0 0", .min_count = 2, .max_count = 3,
                  .help = "In which the crack advances."},
                 {0},
             }},
    .set_up = set_up,
    .measure = measure,
};
