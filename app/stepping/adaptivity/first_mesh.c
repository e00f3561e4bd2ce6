#include "app/stepping/adaptivity/first_mesh.h"

#include "app/conditions/crack_shape.h"
#include "app/mesh/mesh_input.h"
#include "app/mesh/refine/region_borders.h"
#include "app/support/memory.h"

enum { MOST_ROUNDS = 40 };

// First by materials alone, since a condition may not yet find its place on so coarse a mesh.
typedef enum { FOR_REGIONS, FOR_MATERIALS, FOR_CONDITIONS } Stage;

typedef struct {
  const Adaptivity *adaptivity;
  const CellMark *marks; // NULL while the lengths are not known
  RegionBorders borders;
} Seeds;

static bool is_near_initial_crack(const Seeds *seeds, int cell, double margin) {
  const Bisection *b = seeds->adaptivity->source->bisection;
  const InputItem *block = input_single(seeds->adaptivity->source->root, &initial_conditions_input_type);
  double centre[3];
  const double reach = bisection_reach(b, cell, centre);
  for (const InputItem *item = input_first(block, &crack_type.input); item; item = input_next(item, &crack_type.input))
    if (crack_shape_distance(item, b->base->dimension, centre) < fmax(reach, margin)) return true;
  return false;
}

static bool is_too_large(void *context, int cell) {
  const Seeds *seeds = context;
  const Bisection *b = seeds->adaptivity->source->bisection;
  if (!seeds->marks) return region_borders_hide_in(&seeds->borders, b, cell);
  const CellMark *mark = &seeds->marks[b->cells[cell].exported];
  const float size = (float)bisection_size(b, cell);
  if (size <= SIZE_SLACK * mark->finest) return false;
  return size > SIZE_SLACK * mark->wanted || region_borders_cross(&seeds->borders, b, cell) ||
         (mark->length > 0 && is_near_initial_crack(seeds, cell, 1.5 * mark->length));
}

// Initial damage spreads over whole cells, and shrinks with them.
static void mark_initial_damage(const Assembly *assembly, const CellSizes *sizes, CellMark *marks) {
  const Subdomain *s = assembly->domain.subdomain;
  for (int cell = 0; assembly->began_broken && cell < s->cell_count; cell++)
    for (int k = 0; marks[cell].length > 0 && k <= s->dimension; k++)
      if (assembly->began_broken[subdomain_cell(s, cell)[k]]) marks[cell].wanted = sizes->size[cell] / 2;
}

static PetscErrorCode create_materials(const ModelSource *source, Model *model) {
  Assembly *assembly = &model->assembly;
  const InputItem *kernels = input_single(source->root, &kernels_input_type);
  PetscCall(model_distribute(source, model));
  assembly->domain.formulation = materials_formulation(&assembly->domain, kernels);
  return materials_create(&assembly->domain, kernels, &assembly->materials);
}

// Gives no marks if the input has errors, which building the real model will report.
static PetscErrorCode mark_cells(Adaptivity *a, Stage stage, CellMark **marks) {
  Diagnostics ignored = {0};
  ModelSource source = *a->source;
  Model model = {0};
  source.diagnostics = &ignored;
  PetscCall((stage == FOR_MATERIALS ? create_materials : model_create)(&source, &model));
  if (domain_is_valid(&model.assembly.domain)) {
    CellSizes sizes = cell_sizes_create(&model.assembly);
    a->marks = NEW(CellMark, model.subdomain.cell_count);
    marking_clear(&(Marking){.assembly = &model.assembly, .sizes = &sizes}, a->marks);
    mark_initial_damage(&model.assembly, &sizes, a->marks);
    PetscCall(adaptivity_gather_marks(a, &model.subdomain, marks));
    cell_sizes_destroy(&sizes);
    free(a->marks);
    a->marks = NULL;
  }
  diagnostics_clear(&ignored);
  return model_destroy(&model);
}

typedef enum { ROUND_SETTLED, ROUND_REFINED, ROUND_FAILED } Round;

// On rank 0.
static Round refine_once(const Adaptivity *a, Stage stage, const CellMark *marks) {
  const ModelSource *source = a->source;
  if (!source->bisection) return ROUND_FAILED;
  if (stage != FOR_REGIONS && !marks) return ROUND_SETTLED;
  const int before = source->bisection->cell_count;
  Seeds seeds = {.adaptivity = a,
                 .marks = marks,
                 .borders =
                     region_borders_create(input_single(source->root, &mesh_input_type), source->bisection->base)};
  if (!adaptivity_refine(a, is_too_large, &seeds, NAN)) return ROUND_FAILED;
  if (source->mesh && source->bisection->cell_count == before) return ROUND_SETTLED;
  return !adaptivity_export(a) ? ROUND_FAILED : stage == FOR_REGIONS ? ROUND_SETTLED : ROUND_REFINED;
}

PetscErrorCode first_mesh_refine(Adaptivity *a) {
  const InputItem *initial = input_first(input_single(a->source->root, &initial_conditions_input_type), NULL);
  int rank, round = ROUND_SETTLED;
  PetscCallMPI(MPI_Comm_rank(a->source->comm, &rank));
  for (int stage = FOR_REGIONS, count = 0;
       stage <= (initial ? FOR_CONDITIONS : FOR_MATERIALS) && count < MOST_ROUNDS && round != ROUND_FAILED; count++) {
    CellMark *marks = NULL;
    if (stage != FOR_REGIONS) PetscCall(mark_cells(a, (Stage)stage, &marks));
    if (rank == 0) round = (int)refine_once(a, (Stage)stage, marks);
    free(marks);
    PetscCallMPI(MPI_Bcast(&round, 1, MPI_INT, 0, a->source->comm));
    stage += round == ROUND_SETTLED;
  }
  if (round != ROUND_FAILED) return 0;
  mesh_destroy(a->source->mesh);
  a->source->mesh = NULL;
  return 0;
}
