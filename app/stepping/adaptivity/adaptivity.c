#include "app/stepping/adaptivity/adaptivity.h"

#include "app/mesh/mesh_input.h"
#include "app/mesh/repair/repair.h"
#include "app/process/memory_limit.h"
#include "app/stepping/adaptivity/foresight.h"
#include "app/stepping/adaptivity/polygons.h"
#include "app/support/memory.h"

// By dimension.
static const double USUAL_CELLS_PER_LENGTH[] = {[2] = 3, [3] = 2}, USUAL_ERROR[] = {[2] = 0.01, [3] = 0.05};
// How fast cells may grow with their distance from a crack's path. Coarser ones would hold the crack back.
static const double GRADING[] = {[2] = 0.3, [3] = 0.6};
static const double BYTES_PER_CELL[] = {[2] = 4500, [3] = 3000};
// The error is a share of the elastic energy, but of no less than these shares of its greatest so far, and of the
// energy that the displacement would have if it were all strain: a broken or a freely moving part has only round-off.
static const double SHARE_OF_GREATEST = 0.5, SHARE_OF_MOTION = 1e-10;
// The stress says nothing of the mesh while the residual is above this.
static const double BALANCED = 0.02;

// While a crack runs, the stress ahead of it is looked at this seldom.
enum { ITERATIONS_BETWEEN_LOOKS = 4 };

const InputType adaptivity_input_type = {
    .name = "Adaptivity",
    .help = "Refines the mesh wherever cracks start and grow, and wherever it is too stiff. Cells become triangles or "
            "tetrahedra.",
    .parameters =
        (const Parameter[]){
            {"cells_per_length", PARAMETER_REAL, AT_LEAST(1), AT_MOST(50),
             .help = "The length over the mean size of the finest cells: 3 in 2D and 2 in 3D if left out."},
            {"error", PARAMETER_REAL, AT_LEAST(1e-4), AT_MOST(1),
             .help = "The allowed error of the elastic energy, as a share: 0.01 in 2D and 0.05 in 3D if left out."},
            {"feature_angle", PARAMETER_REAL, .fallback = PARAMETER_TEXT_OF(USUAL_FEATURE_ANGLE), AT_LEAST(0),
             AT_MOST(90), .dimension = "degrees",
             .help =
                 "Where the boundary turns by more it has a corner or a ridge; elsewhere new nodes follow its curve."},
            {"max_cells", PARAMETER_INTEGER, AT_LEAST(1), AT_MOST(MESH_MAX_CELLS),
             .help = "The run stops rather than pass this. If left out, what the memory holds."},
            {0},
        },
};

static PetscErrorCode find_allowed_error(const Adaptivity *a, const Problem *problem, double *allowed) {
  Vec motion;
  double size, energy = problem->energy.elastic;
  PetscCall(VecDuplicate(problem->displacement, &motion));
  PetscCall(VecPointwiseDivide(motion, problem->displacement, problem->force_weights));
  PetscCall(VecNorm(motion, NORM_2, &size));
  for (int k = 0; k < a->curve->count; k++)
    energy = fmax(energy, SHARE_OF_GREATEST * a->curve->points[k].elastic_energy);
  *allowed = a->error * fmax(energy, SHARE_OF_MOTION * size * size);
  return VecDestroy(&motion);
}

// The elastic error is judged before a step's cracks grow, and again after it.
static PetscErrorCode inspect(void *context, Model *model, const SolveReport *report, bool *wants_change) {
  Adaptivity *a = context;
  const DissipationGoal *goal = model->settings.goal;
  Marking marking = {.assembly = &model->assembly,
                     .sizes = &a->sizes,
                     .toughness_factor = goal->slack > 0 ? fmax(1, goal->factor) : 1};
  const bool first_on_mesh = !a->marks || report->iterations == 1;
  if (!a->marks) {
    a->sizes = cell_sizes_create(&model->assembly);
    a->marks = NEW(CellMark, model->subdomain.cell_count);
  }
  const bool first_load = a->curve->count == 0 || a->curve->points[a->curve->count - 1].elastic_energy == 0;
  if (report->reason == SOLVE_CONVERGED || (first_load && first_on_mesh && report->force_residual < BALANCED))
    PetscCall(find_allowed_error(a, &model->assembly.problem, &marking.allowed_error));
  marking.damage_alone =
      report->reason != SOLVE_CONVERGED && !first_on_mesh && report->iterations % ITERATIONS_BETWEEN_LOOKS != 0;
  return marking_inspect(&marking, a->marks, wants_change);
}

typedef struct {
  const Bisection *bisection;
  const CellMark *marks;
  Foresight foresight;
} Plan;

static bool is_too_large(void *context, int cell) {
  const Plan *plan = context;
  const CellMark *mark = &plan->marks[plan->bisection->cells[cell].exported];
  const float size = (float)bisection_size(plan->bisection, cell);
  if (size <= SIZE_SLACK * mark->finest) return false;
  if (size > SIZE_SLACK * mark->wanted) return true;
  Ball ball;
  const double reach = bisection_reach(plan->bisection, cell, ball.centre);
  ball.radius = fmax(0.5 * reach, (size - 2 * mark->finest) / GRADING[plan->bisection->base->dimension]);
  return mark->length > 0 && foresight_meets(&plan->foresight, ball);
}

bool adaptivity_refine(const Adaptivity *a, bool (*too_large)(void *context, int cell), void *context, double time) {
  if (bisection_refine(a->source->bisection, too_large, context, a->max_cells)) return true;
  char *when = isnan(time) ? memory_copy_text("before the first step") : memory_format("at t = %g", time);
  diagnostics_error(
      a->source->diagnostics, input_location(a->item, "max_cells"),
      "%s the mesh would pass %d cells, %s; %s, or else lower cells_per_length, raise error, or give a longer length%s",
      when, a->max_cells, a->memory_sets_limit ? "which is about what the memory holds" : "its max_cells",
      a->memory_sets_limit ? "run on more machines" : "raise that",
      a->curve->count > 0 ? ". With the same length the run goes on with --recover" : "");
  free(when);
  return false;
}

PetscErrorCode adaptivity_gather_marks(const Adaptivity *a, const Subdomain *s, CellMark **marks) {
  MPI_Datatype record;
  *marks = NEW(CellMark, s->rank == 0 ? a->source->mesh->cell_count : 0);
  PetscCallMPI(MPI_Type_contiguous(sizeof(CellMark) / sizeof(float), MPI_FLOAT, &record));
  PetscCallMPI(MPI_Type_commit(&record));
  PetscCall(subdomain_gather(s->whole_cells, record, a->marks, *marks));
  PetscCallMPI(MPI_Type_free(&record));
  return 0;
}

// At the last change of mesh in this solve, or else before it.
static const double *earlier_damage(const Adaptivity *a, const Snapshot *snapshot) {
  const bool same_solve =
      a->last_change.damage && a->last_change.time == snapshot->time && a->last_change.step == a->curve->count;
  return same_solve ? a->last_change.damage : snapshot_damage(snapshot, true);
}

static PetscErrorCode plan_change(void *context, const Model *model, const Snapshot *snapshot, bool *changed) {
  Adaptivity *a = context;
  CellMark *marks;
  int added = 0;
  PetscCall(adaptivity_gather_marks(a, &model->subdomain, &marks));
  if (model->subdomain.rank == 0) {
    Plan plan = {.bisection = a->source->bisection,
                 .marks = marks,
                 .foresight = foresight_create(a->source->mesh, marks, snapshot_damage(snapshot, false),
                                               earlier_damage(a, snapshot))};
    added = adaptivity_refine(a, is_too_large, &plan, snapshot->time) &&
            plan.bisection->cell_count > a->source->mesh->cell_count;
    foresight_destroy(&plan.foresight);
  }
  free(marks);
  PetscCallMPI(MPI_Bcast(&added, 1, MPI_INT, 0, a->source->comm));
  *changed = added;
  return 0;
}

// The mesh keeps its address, by which the result files know it.
bool adaptivity_export(const Adaptivity *a) {
  ModelSource *source = a->source;
  Mesh *fresh = bisection_export(source->bisection);
  if (!source->mesh) source->mesh = NEW(Mesh, 1);
  const Mesh old = *source->mesh;
  *source->mesh = *fresh;
  *fresh = old;
  mesh_destroy(fresh);
  return mesh_add_regions(source->mesh, input_single(source->root, &mesh_input_type), source->diagnostics);
}

static void forget_model(Adaptivity *a) {
  cell_sizes_destroy(&a->sizes);
  free(a->marks);
  a->marks = NULL;
}

static PetscErrorCode change(void *context, Snapshot *snapshot) {
  Adaptivity *a = context;
  forget_model(a);
  if (!a->source->bisection) return 0;
  adaptivity_export(a);
  snapshot_interpolate(snapshot, a->source->mesh);
  a->last_change.damage = RESIZE(double, a->last_change.damage, snapshot->node_count);
  memcpy(a->last_change.damage, snapshot_damage(snapshot, false), snapshot->node_count * sizeof(double));
  a->last_change.time = snapshot->time;
  a->last_change.step = a->curve->count;
  return 0;
}

static double setting(const InputItem *item, const char *attribute, double usual) {
  return input_given(item, attribute) ? input_real(item, attribute) : usual;
}

PetscErrorCode adaptivity_create(Adaptivity *a, ModelSource *source, Mesh *base, const LoadCurve *curve) {
  const InputItem *item = input_single(source->root, &adaptivity_input_type);
  int dimension = base ? base->dimension : 0;
  PetscCallMPI(MPI_Bcast(&dimension, 1, MPI_INT, 0, source->comm));
  const double room = memory_limit_bytes(source->comm) / BYTES_PER_CELL[dimension];
  *a = (Adaptivity){.item = item,
                    .source = source,
                    .curve = curve,
                    .control = {.context = a, .inspect = inspect, .plan = plan_change, .change = change},
                    .error = setting(item, "error", USUAL_ERROR[dimension]),
                    .max_cells = (int)setting(item, "max_cells", fmin(room, MESH_MAX_CELLS)),
                    .memory_sets_limit = !input_given(item, "max_cells")};
  source->cells_per_length = setting(item, "cells_per_length", USUAL_CELLS_PER_LENGTH[dimension]);
  if (base) polygons_review(base, item, source->diagnostics);
  if (base && mesh_split_into_simplices(base, input_location(item, NULL), source->diagnostics))
    source->bisection = bisection_create(base, input_real(item, "feature_angle"));
  else
    mesh_destroy(base);
  return 0;
}

void adaptivity_destroy(Adaptivity *a) {
  forget_model(a);
  free(a->last_change.damage);
  if (a->source) bisection_destroy(a->source->bisection);
}
