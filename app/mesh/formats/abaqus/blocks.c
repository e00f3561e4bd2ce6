#include "app/mesh/formats/abaqus/blocks.h"

#include "app/mesh/formats/abaqus/shapes.h"
#include "app/mesh/sets/sets.h"
#include "app/mesh/traversal.h"

// Of the elements that one set owns.
typedef struct {
  int sizes[CELL_TYPE_COUNT], blocks[CELL_TYPE_COUNT];
} Share;

typedef struct {
  Deck *deck;
  Mesh *mesh;
  Share *shares; // per name, and then for the elements of no owner
  int *cells;    // per element; -1 if it is no cell
} Builder;

static bool is_of_elements(const Named *set) {
  return set->kind == ELEMENTS || set->kind == MATERIAL || set->kind == INSTANCE;
}

// Boundaries have one list of names, and blocks another. A name is counted under this scope, which is no other's.
static Named *tally_of(Deck *deck, const Named *set) {
  static const Scope everywhere = {.name = ""};
  return deck_define(deck, is_of_elements(set) ? ELEMENTS : NODES, &everywhere, set->name);
}

// Periodic constraints come with a set for each node, and random fields with one for each element. The time to write
// results grows with the square of the number of sets.
static void hide_swarms(Deck *deck) {
  int counts[2] = {0};
  for (int i = 0; i < deck->name_count; i++) counts[is_of_elements(deck->names[i])] += deck->names[i]->count == 1;
  for (int i = 0; i < deck->name_count; i++)
    if (deck->names[i]->count == 1 && counts[is_of_elements(deck->names[i])] > DECK_MAX_SINGLE_SETS)
      deck->names[i]->hidden = deck->has_swarms = true;
}

void abaqus_label_sets(Deck *deck) {
  hide_swarms(deck);
  const int count = deck->name_count;
  for (int i = 0; i < count; i++) {
    const Named *set = deck->names[i];
    if (!set->scope) continue;
    Named *tally = tally_of(deck, set);
    tally->hidden |= tally->inside && tally->inside != set->scope;
    tally->inside = set->scope;
  }
  for (int i = 0; i < count; i++) {
    Named *set = deck->names[i];
    if (set->kind == PART || set->kind == USER_TYPE) continue;
    Named *tally = tally_of(deck, set);
    if (set->scope) {
      const bool qualified = tally->hidden && *set->scope->name;
      set->label = qualified ? pool_format(&deck->text.pool, "%s.%s", set->scope->name, set->name) : set->name;
    } else if (!tally->inside) { // a material or an instance gives way to a set of its name
      set->label = set->name;
      tally->inside = tally->scope;
    }
  }
}

static Share *share_of(const Builder *builder, int element) {
  const Named *owner = builder->deck->elements[element].owner;
  return &builder->shares[owner && !owner->hidden ? owner->index : builder->deck->name_count];
}

static void add_blocks(const Builder *builder, Share *share) {
  Mesh *mesh = builder->mesh;
  for (int type = 0; type < CELL_TYPE_COUNT; type++) {
    if (share->sizes[type] == 0) continue;
    GROW(MeshBlock, mesh->blocks, mesh->block_count);
    share->blocks[type] = mesh->block_count++;
    mesh->blocks[share->blocks[type]] =
        (MeshBlock){.id = mesh->block_count,
                    .type = (CellType)type,
                    .first_cell = mesh->cell_count,
                    .nodes = NEW(int, (size_t)share->sizes[type] * cell_shapes[type].node_count)};
    mesh->cell_count += share->sizes[type];
  }
}

static void fill_blocks(const Builder *builder) {
  Deck *deck = builder->deck;
  Mesh *mesh = builder->mesh;
  mesh->cell_ids = NEW(int64_t, mesh->cell_count);
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Shape shape = deck_shape(deck, e);
    builder->cells[e] = -1;
    if (!deck_is_cell(deck, &shape)) continue;
    MeshBlock *block = &mesh->blocks[share_of(builder, e)->blocks[shape.kind]];
    const int cell = builder->cells[e] = block->first_cell + block->cell_count++;
    memcpy(mesh_cell_nodes(block, cell), shape.nodes, (size_t)cell_shapes[shape.kind].node_count * sizeof(int));
    mesh->cell_ids[cell] = deck->numbers[ELEMENTS][e];
  }
}

// A set that is one block names it. Any other becomes a cell set, and its blocks are named after their types too.
static void name_cells(const Builder *builder, const Named *named, unsigned char *seen) {
  Mesh *mesh = builder->mesh;
  MeshSet set = {0};
  for (int i = 0; i < named->count; i++) {
    const int cell = builder->cells[named->members[i]];
    if (cell < 0 || seen[cell]) continue;
    seen[cell] = 1;
    mesh_set_append(&set, cell);
  }
  for (int i = 0; i < set.count; i++) seen[set.members[i]] = 0;
  const Share *share = &builder->shares[named->index];
  bool wanted = set.count > 0 && !named->hidden;
  for (int type = 0; type < CELL_TYPE_COUNT; type++) {
    if (share->sizes[type] == 0) continue;
    const bool whole = share->sizes[type] == set.count;
    mesh->blocks[share->blocks[type]].name =
        whole ? memory_copy_text(named->label) : memory_format("%s_%s", named->label, cell_shapes[type].name);
    wanted &= !whole;
  }
  MeshSet *added =
      wanted ? mesh_sets_add(&mesh->cell_sets, mesh->block_count + mesh->cell_sets.count + 1, named->label) : NULL;
  for (int i = 0; added && i < set.count; i++) mesh_set_append(added, set.members[i]);
  free(set.members);
}

Mesh *abaqus_build_cells(Deck *deck) {
  Mesh *mesh = NEW(Mesh, 1);
  *mesh = (Mesh){.dimension = deck->dimension, .node_count = deck->counts[NODES]};
  const Builder builder = {.deck = deck,
                           .mesh = mesh,
                           .shares = NEW(Share, deck->name_count + 1),
                           .cells = NEW(int, deck->counts[ELEMENTS])};
  for (int e = 0; e < deck->counts[ELEMENTS]; e++) {
    const Shape shape = deck_shape(deck, e);
    if (deck_is_cell(deck, &shape)) share_of(&builder, e)->sizes[shape.kind]++;
  }
  mesh->blocks = NEW(MeshBlock, 0);
  for (int i = 0; i <= deck->name_count; i++) add_blocks(&builder, &builder.shares[i]);
  fill_blocks(&builder);
  unsigned char *seen = NEW(unsigned char, mesh->cell_count);
  for (int i = 0; i < deck->name_count; i++)
    if (is_of_elements(deck->names[i]) && deck->names[i]->label) name_cells(&builder, deck->names[i], seen);
  for (int b = 0; b < mesh->block_count; b++)
    if (!mesh->blocks[b].name) mesh->blocks[b].name = memory_copy_text("");
  free(seen);
  free(builder.shares);
  free(builder.cells);
  return mesh;
}
