// The sections of formats 2.2 and 4.1, as the Gmsh reference manual lays them out.
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "app/mesh/formats/gmsh/gmsh_contents.h"
#include "app/mesh/formats/gmsh/gmsh_types.h"
#include "app/mesh/formats/tag_index.h"
#include "app/mesh/traversal.h"

// A point, curve, surface or volume of format 4.1. Its physical tags are a range of the reader's `physicals`.
typedef struct {
  int dimension, tag, first, count;
} Entity;

typedef struct {
  GmshScanner *scanner;
  GmshContents *contents;
  TagIndex nodes;
  int entity_count, physical_count, element_count;
  Entity *entities;
  int *physicals;
  int64_t memberships;
} Reader;

static int read_count(Reader *reader, int numbers_each) {
  return gmsh_checked_count(reader->scanner, gmsh_size(reader->scanner), numbers_each);
}

// Format 2.2 and the names give their counts as a line of text, even in a binary file.
static int read_count_line(Reader *reader, int numbers_each) {
  const int64_t count = gmsh_text_integer(reader->scanner);
  const int checked = gmsh_checked_count(reader->scanner, count, numbers_each);
  gmsh_end_line(reader->scanner);
  return checked;
}

static void skip_ints(GmshScanner *scanner, int count) {
  for (int i = 0; i < count && !scanner->failed; i++) gmsh_int(scanner);
}

static void skip_reals(GmshScanner *scanner, int count) {
  for (int i = 0; i < count; i++) gmsh_real(scanner);
}

static void read_names(Reader *reader) {
  GmshContents *contents = reader->contents;
  for (int left = read_count_line(reader, 1); left > 0 && !reader->scanner->failed; left--) {
    GROW(GmshName, contents->names, contents->name_count);
    GmshName *name = &contents->names[contents->name_count++];
    name->dimension = (int)gmsh_text_integer(reader->scanner);
    name->tag = imaxabs(gmsh_text_integer(reader->scanner));
    name->name = gmsh_name(reader->scanner);
  }
}

static int compare_entities(const void *first, const void *second) {
  const Entity *a = first, *b = second;
  return a->dimension != b->dimension ? three_way(a->dimension, b->dimension) : three_way(a->tag, b->tag);
}

static void read_entity(Reader *reader, int dimension, bool partitioned) {
  GmshScanner *scanner = reader->scanner;
  Entity entity = {.dimension = dimension, .tag = gmsh_int(scanner), .first = reader->physical_count};
  bool interface = false; // between partitions: it carries the tags of the region that it cuts
  if (partitioned) {
    interface = gmsh_int(scanner) != dimension;
    gmsh_int(scanner);
    skip_ints(scanner, read_count(reader, 1));
  }
  skip_reals(scanner, dimension == 0 ? 3 : 6);
  for (int left = read_count(reader, 1); left > 0 && !scanner->failed; left--) {
    GROW(int, reader->physicals, reader->physical_count);
    reader->physicals[reader->physical_count++] = gmsh_int(scanner);
    entity.count += !interface;
  }
  if (dimension > 0) skip_ints(scanner, read_count(reader, 1));
  GROW(Entity, reader->entities, reader->entity_count);
  reader->entities[reader->entity_count++] = entity;
}

static void read_entity_lists(Reader *reader, bool partitioned) {
  int counts[4];
  for (int dimension = 0; dimension < 4; dimension++) counts[dimension] = read_count(reader, 5);
  for (int dimension = 0; dimension < 4; dimension++)
    for (int i = 0; i < counts[dimension] && !reader->scanner->failed; i++) read_entity(reader, dimension, partitioned);
  if (reader->entities) qsort(reader->entities, (size_t)reader->entity_count, sizeof(Entity), compare_entities);
}

static void read_entities(Reader *reader) {
  read_entity_lists(reader, false);
}

static void read_partitioned_entities(Reader *reader) {
  gmsh_size(reader->scanner);
  skip_ints(reader->scanner, 2 * read_count(reader, 2));
  read_entity_lists(reader, true);
}

static void allocate_nodes(GmshContents *contents, int count) {
  contents->node_count = count;
  contents->coordinates = NEW(double, 3 * (size_t)count);
  contents->node_ids = NEW(int64_t, count);
}

static void read_point(Reader *reader, int node) {
  for (int axis = 0; axis < 3; axis++)
    reader->contents->coordinates[3 * (size_t)node + axis] = gmsh_real(reader->scanner);
}

static void index_nodes(Reader *reader) {
  if (reader->scanner->failed) return;
  const int twice = tag_index_fill(&reader->nodes, reader->contents->node_ids, reader->contents->node_count);
  if (twice >= 0)
    gmsh_fail(reader->scanner, "two nodes have the number %" PRId64 "; export the mesh again",
              reader->contents->node_ids[twice]);
}

static void read_node_list(Reader *reader, bool parametric) {
  GmshScanner *scanner = reader->scanner;
  if (reader->contents->node_ids) {
    gmsh_fail(scanner, "there is a second list of nodes; open the file in Gmsh and export it as one mesh");
    return;
  }
  allocate_nodes(reader->contents, read_count_line(reader, 4));
  for (int node = 0; node < reader->contents->node_count && !scanner->failed; node++) {
    reader->contents->node_ids[node] = gmsh_size(scanner);
    read_point(reader, node);
    if (parametric) { // the entity's dimension and tag, and a parameter for each dimension of a curve or a surface
      const int dimension = gmsh_int(scanner);
      gmsh_int(scanner);
      skip_reals(scanner, dimension == 1 || dimension == 2 ? dimension : 0);
    }
    gmsh_end_record(scanner);
  }
  index_nodes(reader);
}

static void read_nodes_2(Reader *reader) {
  read_node_list(reader, false);
}

static void read_parametric_nodes(Reader *reader) {
  read_node_list(reader, true);
}

// Reads the head of $Nodes or $Elements in format 4.1. Returns the number of blocks.
static int read_totals(Reader *reader, int numbers_each, int *total) {
  const int block_count = read_count(reader, 4);
  *total = read_count(reader, numbers_each);
  gmsh_size(reader->scanner); // the least and the greatest tag
  gmsh_size(reader->scanner);
  return block_count;
}

static void check_total(Reader *reader, bool agrees) {
  if (!agrees)
    gmsh_fail(reader->scanner, "the blocks of this section do not add up to its total; export the mesh again");
}

static void read_nodes_4(Reader *reader) {
  GmshScanner *scanner = reader->scanner;
  int total = 0, first = 0;
  const int block_count = read_totals(reader, 4, &total);
  allocate_nodes(reader->contents, total);
  for (int b = 0; b < block_count && !scanner->failed; b++) {
    const int dimension = gmsh_int(scanner);
    gmsh_int(scanner);
    const int parameters = gmsh_int(scanner) ? dimension & 3 : 0;
    const int end = first + read_count(reader, 4);
    check_total(reader, end <= total);
    for (int node = first; node < end && !scanner->failed; node++)
      reader->contents->node_ids[node] = gmsh_size(scanner);
    for (int node = first; node < end && !scanner->failed; node++) {
      read_point(reader, node);
      skip_reals(scanner, parameters);
    }
    first = end;
  }
  check_total(reader, first == total);
  index_nodes(reader);
}

static GmshType read_type(GmshScanner *scanner) {
  const int number = gmsh_int(scanner);
  const GmshType type = gmsh_type(number);
  if (type.node_count == 0)
    gmsh_fail(scanner,
              "element type %d%s is not supported; mesh with triangles, quadrangles, tetrahedra, hexahedra or prisms",
              number, gmsh_is_pyramid(number) ? " (pyramid)" : "");
  return type;
}

static void read_element(Reader *reader, GmshType type, int64_t id) {
  GmshElements *elements = &reader->contents->elements[type.kind];
  const int corners = element_corner_count(type.kind), count = elements->count++;
  if ((count & (count - 1)) == 0) elements->nodes = RESIZE(int, elements->nodes, (2 * (size_t)count + 1) * corners);
  GROW(int64_t, elements->ids, count);
  elements->ids[count] = id;
  elements->higher_order |= type.node_count > corners;
  int nodes[GMSH_MAX_NODES];
  for (int i = 0; i < type.node_count; i++) {
    const int64_t tag = gmsh_size(reader->scanner);
    nodes[i] = tag_index_find(&reader->nodes, tag);
    if (nodes[i] < 0)
      gmsh_fail(reader->scanner,
                "element %" PRId64 " uses node %" PRId64 ", which is not in $Nodes; export the mesh again", id, tag);
    if (i < corners) elements->nodes[(size_t)count * corners + i] = nodes[i];
  }
  if (type.kind < CELL_TYPE_COUNT && !reader->scanner->failed)
    curved_edges_add(&reader->contents->curved[element_dimension(type.kind) - 2], reader->contents->coordinates,
                     (CellType)type.kind, &gmsh_edge_orders[type.kind], type.order, nodes);
  gmsh_end_record(reader->scanner);
  reader->element_count++;
}

// Puts the latest `count` elements of a kind in a group. A tag's sign gives only a direction, and 0 is no group.
static void join_group(Reader *reader, int kind, int count, int64_t signed_tag) {
  GmshContents *contents = reader->contents;
  if (signed_tag == 0 || count == 0 || reader->scanner->failed) return;
  reader->memberships += count;
  if (reader->memberships > 4 * (reader->scanner->end - reader->scanner->start) || reader->memberships > INT32_MAX / 2)
    gmsh_fail(reader->scanner, "the physical groups overlap too many times; keep only the groups that are needed");
  const GmshRun run = {imaxabs(signed_tag), kind, contents->elements[kind].count - count, count};
  GmshRun *last = contents->run_count ? &contents->runs[contents->run_count - 1] : NULL;
  if (last && last->tag == run.tag && last->kind == kind && last->first + last->count == run.first) {
    last->count += count;
    return;
  }
  GROW(GmshRun, contents->runs, contents->run_count);
  contents->runs[contents->run_count++] = run;
}

static void read_tagged_element(Reader *reader, GmshType type, int64_t id, int tag_count) {
  const int physical = tag_count > 0 ? gmsh_int(reader->scanner) : 0;
  const int entity = tag_count > 1 ? gmsh_int(reader->scanner) : 0;
  skip_ints(reader->scanner, tag_count - 2);
  GmshElements *elements = &reader->contents->elements[type.kind];
  GROW(GmshOrigin, elements->origins, elements->count);
  elements->origins[elements->count] = (GmshOrigin){.group = physical, .entity = entity};
  read_element(reader, type, id);
  join_group(reader, type.kind, 1, physical);
}

static void read_elements_2(Reader *reader) {
  GmshScanner *scanner = reader->scanner;
  const int total = read_count_line(reader, 2);
  while (reader->element_count < total && !scanner->failed) {
    const int64_t id = scanner->binary ? 0 : gmsh_size(scanner);
    const GmshType type = read_type(scanner);
    const int count = scanner->binary ? read_count(reader, 2) : 1, tag_count = read_count(reader, 1);
    check_total(reader, reader->element_count + count <= total);
    for (int i = 0; i < count && !scanner->failed; i++)
      read_tagged_element(reader, type, scanner->binary ? gmsh_size(scanner) : id, tag_count);
  }
}

static void read_elements_4(Reader *reader) {
  GmshScanner *scanner = reader->scanner;
  int total = 0;
  const int block_count = read_totals(reader, 2, &total);
  for (int b = 0; b < block_count && !scanner->failed; b++) {
    Entity key = {.dimension = gmsh_int(scanner)};
    key.tag = gmsh_int(scanner);
    const GmshType type = read_type(scanner);
    const int count = read_count(reader, 1 + type.node_count);
    check_total(reader, reader->element_count + count <= total);
    for (int i = 0; i < count && !scanner->failed; i++) read_element(reader, type, gmsh_size(scanner));
    const Entity *entity =
        reader->entities ? bsearch(&key, reader->entities, (size_t)reader->entity_count, sizeof key, compare_entities)
                         : NULL;
    for (int i = 0; entity && count > 0 && i < entity->count; i++)
      join_group(reader, type.kind, count, reader->physicals[entity->first + i]);
  }
  check_total(reader, reader->element_count == total);
}

typedef struct {
  const char *name;
  int version; // 0 for both
  void (*read)(Reader *reader);
} Section;

static const Section sections[] = {
    {"$PhysicalNames", 0, read_names},
    {"$Entities", 4, read_entities},
    {"$PartitionedEntities", 4, read_partitioned_entities},
    {"$Nodes", 2, read_nodes_2},
    {"$ParametricNodes", 2, read_parametric_nodes},
    {"$Nodes", 4, read_nodes_4},
    {"$Elements", 2, read_elements_2},
    {"$Elements", 4, read_elements_4},
};
enum { SECTION_COUNT = sizeof sections / sizeof *sections };

static void read_section(Reader *reader, const char *name, bool *seen) {
  GmshScanner *scanner = reader->scanner;
  int s = 0;
  while (s < SECTION_COUNT && (strcmp(name, sections[s].name) != 0 ||
                               (sections[s].version && sections[s].version != reader->contents->version)))
    s++;
  char *end = memory_format("$End%s", name + 1);
  if (s == SECTION_COUNT) {
    gmsh_skip_past(scanner, end);
  } else if (seen[s]) {
    gmsh_fail(scanner, "there is a second %s section; open the file in Gmsh and export it as one mesh", name);
  } else {
    seen[s] = true;
    gmsh_end_line(scanner);
    sections[s].read(reader);
    gmsh_expect(scanner, end);
  }
  free(end);
}

void gmsh_read_sections(GmshScanner *scanner, GmshContents *contents) {
  Reader reader = {.scanner = scanner, .contents = contents};
  bool seen[SECTION_COUNT] = {false};
  char name[GMSH_WORD_SIZE];
  for (gmsh_word(scanner, name); *name; gmsh_word(scanner, name))
    if (*name == '$') read_section(&reader, name, seen); // like Gmsh, ignore text between sections
  if (reader.element_count == 0)
    gmsh_fail(scanner, "the file has no elements: it is truncated, or was saved before meshing; export it again");
  tag_index_clear(&reader.nodes);
  free(reader.entities);
  free(reader.physicals);
}
