#include "app/assembly/thermal_strain.h"

#include "app/domain/nodal_file.h"
#include "app/support/memory.h"
#include "kernels/thermal.h"

typedef struct {
  const InputItem *item;
  const Expression *expression;
  NodalFile *file;
  NodeList list;
} Source;

struct ThermalStrain {
  const Domain *domain;
  int count;
  Source *sources;
  const InputItem **items; // these three by cell
  double *expansion, *reference;
  double *scratch; // by node
};

static PetscErrorCode add_source(ThermalStrain *t, const InputItem *item, bool computed) {
  t->sources = RESIZE(Source, t->sources, t->count + 1);
  Source *source = &t->sources[t->count++];
  *source = (Source){item, input_expression(item, "temperature")};
  Region region;
  PetscCall(domain_select_cells(t->domain, item, &region));
  source->list = domain_nodes_of_cells(t->domain, &region);
  region_destroy(&region);
  const int given = computed + input_given(item, "temperature") + input_given(item, "file");
  if (given != 1)
    diagnostics_error(
        t->domain->diagnostics, input_location(item, "temperature"),
        "<ThermalStrain> has %s temperature; give exactly one of temperature, file and a <HeatConduction> "
        "kernel",
        given ? "more than one" : "no");
  else if (input_given(item, "file"))
    source->file = nodal_file_open(t->domain, item, input_text(item, "file_variable"));
  return 0;
}

PetscErrorCode thermal_strain_create(const Domain *domain, const InputItem *kernels, ThermalStrain **strain) {
  const InputItem *item = input_first(kernels, &thermal_strain_input_type);
  *strain = NULL;
  if (!item) return 0;
  ThermalStrain *t = *strain = NEW(ThermalStrain, 1);
  t->domain = domain;
  t->scratch = NEW(double, domain->subdomain->node_count);
  PetscCall(domain_assign_cells(domain, kernels, &thermal_strain_input_type, false, &t->items));
  t->expansion = domain_material_values(domain, t->items, "expansion");
  t->reference = domain_material_values(domain, t->items, "reference_temperature");
  for (; item; item = input_next(item, &thermal_strain_input_type))
    PetscCall(add_source(t, item, input_first(kernels, &heat_conduction_input_type) != NULL));
  return 0;
}

void thermal_strain_destroy(ThermalStrain *t) {
  if (!t) return;
  for (int i = 0; i < t->count; i++) {
    nodal_file_close(t->sources[i].file);
    node_list_destroy(&t->sources[i].list);
  }
  void *const blocks[] = {t->sources, (void *)t->items, t->expansion, t->reference, t->scratch, t};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) free(blocks[i]);
}

bool thermal_strain_reads_file(const ThermalStrain *t) {
  for (int i = 0; t && i < t->count; i++)
    if (t->sources[i].file) return true;
  return false;
}

static void set_strains(const ThermalStrain *t, const InputItem *item, const double *temperature,
                        const Batches *batches) {
  for (Batch *batch = batches->batches; batch < batches->batches + batches->count; batch++) {
    const int node_count = cell_shapes[batch->type].node_count;
    for (int l = 0; l < LANES; l++) {
      const int cell = batch->cells[l];
      if (t->items[cell] != item) continue;
      double sum = 0;
      for (int a = 0; a < node_count; a++) sum += temperature[batch->nodes[a][l]];
      batch->thermal_strain[l] = t->expansion[cell] * (sum / node_count - t->reference[cell]);
    }
  }
}

PetscErrorCode thermal_strain_evaluate(const ThermalStrain *t, double time, double *temperature,
                                       const Batches *batches) {
  for (const Source *source = t->sources; source < t->sources + t->count; source++) {
    const NodeList *list = &source->list;
    if (source->expression)
      expression_evaluate(source->expression, list->count, list->points, time, t->scratch, t->domain->diagnostics);
    if (source->file) PetscCall(nodal_file_read_time(source->file, time, batches ? t->scratch : NULL));
    if (!batches) continue;
    for (int k = 0; (source->expression || source->file) && k < list->count; k++)
      temperature[list->nodes[k]] = t->scratch[source->file ? list->nodes[k] : k];
    set_strains(t, source->item, temperature, batches);
  }
  return 0;
}
