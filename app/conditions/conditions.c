#include "app/conditions/conditions.h"

#include "app/support/memory.h"

static PetscErrorCode select_place(Condition *c) {
  if (c->type->place == ON_NODES) return domain_select_nodes(c->domain, c->item, &c->nodes);
  if (c->type->place == ON_CELLS) return domain_select_cells(c->domain, c->item, &c->region);
  if (c->type->place != ON_SIDES) return 0;
  PetscCall(domain_select_sides(c->domain, c->item, &c->region));
  c->nodes = domain_nodes_of_cells(c->domain, &c->region);
  return 0;
}

static void make_room_for(Conditions *all, const Condition *c) {
  const Subdomain *s = all->domain->subdomain;
  all->has_contacts |= c->type->add_contacts != NULL;
  if (c->type->add_forces && !all->forces) all->forces = NEW(double, s->dimension * s->node_count);
  if (c->type->add_crack_pressure && !all->crack_pressure) all->crack_pressure = NEW(double, s->cell_count);
  for (int v = 0; v < VARIABLE_COUNT; v++) {
    if (!c->prescribed[v]) continue;
    if (!all->values[v]) all->values[v] = NEW(double, s->node_count);
    for (int k = 0; k < c->nodes.count; k++) all->fixed[v][c->nodes.nodes[k]] = 1;
  }
}

static PetscErrorCode add_block(Conditions *all, const Materials *materials, const InputItem *block) {
  for (const InputItem *item = input_first(block, NULL); item; item = input_next(item, NULL)) {
    const ConditionType *type = condition_type_of(item);
    if (!type) continue;
    all->items = RESIZE(Condition, all->items, all->count + 1);
    Condition *c = &all->items[all->count++];
    *c = (Condition){.type = type,
                     .item = item,
                     .domain = all->domain,
                     .materials = materials,
                     .fixed = all->fixed,
                     .index = all->count - 1};
    PetscCall(select_place(c));
    if (type->set_up) PetscCall(type->set_up(c));
    make_room_for(all, c);
  }
  return 0;
}

PetscErrorCode conditions_create(const Domain *domain, const Materials *materials, const InputItem *root,
                                 Conditions *all) {
  *all = (Conditions){.domain = domain};
  for (int v = 0; v < VARIABLE_COUNT; v++) all->fixed[v] = NEW(unsigned char, domain->subdomain->node_count);
  PetscCall(add_block(all, materials, input_single(root, &conditions_input_type)));
  PetscCall(add_block(all, materials, input_single(root, &kernels_input_type)));
  return add_block(all, materials, input_single(root, &initial_conditions_input_type));
}

static const Condition *last_to_set(const Conditions *all, Variable variable, int node) {
  const Condition *last = all->items;
  EACH_CONDITION (c, all)
    for (int k = 0; c->prescribed[variable] && k < c->nodes.count; k++)
      if (c->nodes.nodes[k] == node) last = c;
  return last;
}

static void check_agreement(const Conditions *all, const Condition *c, Variable variable, const double *own,
                            double time, double tolerance) {
  const NodeList *list = &c->nodes;
  for (int k = 0; k < list->count && list->nodes[k] < all->domain->subdomain->owned_count; k++) {
    const double value = all->values[variable][list->nodes[k]];
    if (!(fabs(value - own[k]) > tolerance)) continue;
    const Location earlier = input_location(c->item, NULL);
    diagnostics_error(
        all->domain->diagnostics, input_location(last_to_set(all, variable, list->nodes[k])->item, NULL),
        "this sets %s to %g at %s and t = %g, where %s:%d sets it to %g; make the two agree, or keep their "
        "sets apart",
        variable_names[variable], value, domain_point_text(all->domain, list->points + 3 * k).text, time, earlier.file,
        earlier.line, own[k]);
    return;
  }
}

static void prescribe(const Conditions *all, Variable variable, double time) {
  if (!all->values[variable]) return;
  double **own = NEW(double *, all->count), largest = 0;
  bool valid = true;
  for (int i = 0; i < all->count; i++) {
    const Condition *c = &all->items[i];
    if (!c->prescribed[variable]) continue;
    own[i] = NEW(double, c->nodes.count);
    valid &= c->type->prescribe(c, variable, time, own[i]);
    for (int k = 0; k < c->nodes.count; k++) {
      all->values[variable][c->nodes.nodes[k]] = own[i][k];
      if (valid) largest = fmax(largest, fabs(own[i][k]));
    }
  }
  MPI_Allreduce(MPI_IN_PLACE, &largest, 1, MPI_DOUBLE, MPI_MAX, all->domain->subdomain->comm);
  for (int i = 0; i < all->count; i++) {
    if (valid && own[i]) check_agreement(all, &all->items[i], variable, own[i], time, 1e-9 * largest);
    free(own[i]);
  }
  free((void *)own);
}

static void place_contacts(Conditions *all, double time) {
  all->contacts.count = 0;
  for (Condition *c = all->items; c < all->items + all->count; c++) {
    const int before = all->contacts.count;
    if (c->type->add_contacts) c->type->add_contacts(c, time, &all->contacts);
    c->contacts = (ContactPoints){.count = all->contacts.count - before};
  }
  for (int i = 0, first = 0; i < all->count; first += all->items[i++].contacts.count)
    if (all->items[i].contacts.count > 0) all->items[i].contacts.items = all->contacts.items + first;
}

void conditions_evaluate_mechanical(Conditions *all, double time) {
  const Subdomain *s = all->domain->subdomain;
  for (Variable v = DISP_X; v <= DAMAGE; v++) prescribe(all, v, time);
  all->force_share = 1;
  all->force_time = time;
  if (all->forces) memset(all->forces, 0, (size_t)s->dimension * s->node_count * sizeof(double));
  if (all->crack_pressure) memset(all->crack_pressure, 0, (size_t)s->cell_count * sizeof(double));
  EACH_CONDITION (c, all) {
    if (c->type->add_forces) c->type->add_forces(c, time, all->forces);
    if (c->type->add_crack_pressure) c->type->add_crack_pressure(c, time, all->crack_pressure);
  }
  place_contacts(all, time);
}

void conditions_evaluate_thermal(const Conditions *all, double time, HeatLoads loads) {
  prescribe(all, TEMPERATURE, time);
  EACH_CONDITION (c, all)
    if (c->type->add_heat) c->type->add_heat(c, time, loads);
}

PetscErrorCode conditions_initialise(const Conditions *all, const unsigned char *breakable, const Fields *fields) {
  EACH_CONDITION (c, all)
    if (c->type->initialise) PetscCall(c->type->initialise(c, breakable, fields));
  for (int i = 0; i < all->domain->subdomain->node_count; i++) fields->damage[i] *= breakable[i];
  return 0;
}

void conditions_destroy(Conditions *all) {
  for (Condition *c = all->items; c < all->items + all->count; c++) {
    node_list_destroy(&c->nodes);
    region_destroy(&c->region);
    free(c->data);
  }
  for (int v = 0; v < VARIABLE_COUNT; v++) {
    free(all->fixed[v]);
    free(all->values[v]);
  }
  free(all->items);
  free(all->contacts.items);
  free(all->forces);
  free(all->crack_pressure);
}
