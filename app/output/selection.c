#include "app/output/selection.h"

#include <stdlib.h>
#include <string.h>

#include "app/output/results_files.h"
#include "app/support/memory.h"

enum { COLUMNS, NODAL, ELEMENT, KIND_COUNT };

typedef struct {
  int count, *sources; // the places of the chosen variables among those on offer
  const char **names;
  size_t length; // of each variable
  bool in_order; // the chosen are the first on offer
  double *values;
} Choice;

struct Selection {
  ResultsLayout layout;
  Choice choices[KIND_COUNT];
};

static void choose(Choice *choice, NameList offered, int source) {
  choice->sources[choice->count] = source;
  choice->names[choice->count++] = offered.names[source];
}

// Returns the first stored name that is not among the first `eligible` on offer, or NULL.
static const char *choose_stored(Choice *choice, NameList offered, int eligible, NameList stored) {
  choice->sources = NEW(int, offered.count);
  choice->names = NEW(const char *, offered.count);
  for (int i = 0; i < stored.count; i++) {
    const int source = name_list_find((NameList){eligible, offered.names}, stored.names[i]);
    if (source < 0 || name_list_find((NameList){i, stored.names}, stored.names[i]) >= 0) return stored.names[i];
    choose(choice, offered, source);
  }
  return NULL;
}

static void note_left_out(NameList offered, NameList stored, const char *path, Diagnostics *diagnostics) {
  for (int i = 0; i < offered.count; i++)
    if (name_list_find(stored, offered.names[i]) < 0)
      diagnostics_note(diagnostics, (Location){path, 0},
                       "the earlier run did not write %s, so this one leaves it out too; start afresh to have it",
                       offered.names[i]);
}

static NameList settle(Choice *choice, size_t length) {
  choice->in_order = true;
  for (int i = 0; i < choice->count; i++) choice->in_order &= choice->sources[i] == i;
  choice->length = length;
  return (NameList){choice->count, choice->names};
}

Selection *selection_create(const ResultsLayout *offered, const ResultsLayout *stored, const char *path,
                            Diagnostics *diagnostics) {
  const NameList on_offer[] = {offered->columns, results_plotted_fields(offered), offered->element};
  const NameList kept[] = {stored->columns, results_plotted_fields(stored), stored->element};
  Selection *s = NEW(Selection, 1);
  const char *lost = NULL, *added = NULL;
  for (int k = 0; k < KIND_COUNT && !lost; k++)
    lost = choose_stored(&s->choices[k], k == NODAL ? offered->nodal : on_offer[k], on_offer[k].count, kept[k]);
  for (int i = 0; i < offered->unknown_count; i++)
    if (name_list_find(stored->nodal, offered->nodal.names[i]) < 0) added = offered->nodal.names[i];
  if (lost || added) {
    results_refuse_recovery(
        diagnostics, path,
        "the earlier run had other variables (%s, which %s lacks); keep its kernels and postprocessors",
        lost ? lost : added, lost ? "this one" : "it");
    selection_destroy(s);
    return NULL;
  }
  for (int k = 0; k < KIND_COUNT; k++) note_left_out(on_offer[k], kept[k], path, diagnostics);
  for (int i = 0; i < offered->nodal.count; i++)
    if (name_list_find(kept[NODAL], offered->nodal.names[i]) < 0) choose(&s->choices[NODAL], offered->nodal, i);
  s->layout = *offered;
  s->layout.columns = settle(&s->choices[COLUMNS], 1);
  s->layout.nodal = settle(&s->choices[NODAL], (size_t)offered->mesh->node_count);
  s->layout.unplotted_count = s->layout.nodal.count - kept[NODAL].count;
  s->layout.element = settle(&s->choices[ELEMENT], (size_t)offered->mesh->cell_count);
  return s;
}

const ResultsLayout *selection_layout(const Selection *selection) {
  return &selection->layout;
}

static double *pick(Choice *choice, double *offered) {
  if (!offered || choice->in_order) return offered;
  choice->values = RESIZE(double, choice->values, choice->count * choice->length);
  for (int i = 0; i < choice->count; i++)
    memcpy(choice->values + i * choice->length, offered + choice->sources[i] * choice->length,
           choice->length * sizeof(double));
  return choice->values;
}

ResultsStep selection_apply(Selection *selection, const ResultsStep *step) {
  ResultsStep selected = *step;
  if (!selection) return selected;
  if (selection->layout.bisection) {
    selection->choices[NODAL].length = (size_t)selection->layout.mesh->node_count;
    selection->choices[ELEMENT].length = (size_t)selection->layout.mesh->cell_count;
  }
  selected.columns = pick(&selection->choices[COLUMNS], step->columns);
  selected.nodal = pick(&selection->choices[NODAL], step->nodal);
  selected.element = pick(&selection->choices[ELEMENT], step->element);
  return selected;
}

int selection_column(const Selection *selection, int stored_column) {
  return selection->choices[COLUMNS].sources[stored_column];
}

void selection_destroy(Selection *selection) {
  for (int k = 0; selection && k < KIND_COUNT; k++) {
    free(selection->choices[k].sources);
    free((void *)selection->choices[k].names);
    free(selection->choices[k].values);
  }
  free(selection);
}
