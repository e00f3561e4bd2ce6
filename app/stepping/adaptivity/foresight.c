#include "app/stepping/adaptivity/foresight.h"

#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

static const double BROKEN = 0.9;
// All in lengths, by dimension: round a coarse cell that damage has reached, and the least distance between two tips.
static const double HALO[] = {[2] = 1.5, [3] = 0.5}, TIP_SPACING[] = {[2] = 4, [3] = 2};
// A node is at a tip if the broken nodes this near it have their centre so far behind it.
static const double SIGHT[] = {[2] = 8, [3] = 4}, LEAST_LEAD = 0.3;
// The cone ahead of a tip: its radius there, and how fast it widens.
static const double CONE_RADIUS[] = {[2] = 2.2, [3] = 2}, CONE_SLOPE = 0.06;
// A new mesh costs in proportion to its nodes, so the larger it is, the farther it pays to look ahead.
static const double NODES_FOR_A_LENGTH = 40, SOLID_REACH = 2, PROCESS_ZONE = 3;

typedef struct {
  const Mesh *mesh;
  int count, *nodes;
  double *lengths; // by node
  BoxTree *tree;
} Cracks;

typedef struct {
  const Cracks *cracks;
  Ball ball;
  double sum[3];
  int count;
} Survey;

typedef struct {
  double point[3], direction[3], length, lead;
} Tip;

static void add_ball(Foresight *f, const double centre[3], double radius) {
  GROW(Ball, f->balls, f->count);
  f->balls[f->count++] = (Ball){.centre = {centre[0], centre[1], centre[2]}, .radius = radius};
}

static void index_balls(Foresight *f) {
  Box *boxes = NEW(Box, f->count);
  for (int i = 0; i < f->count; i++) boxes[i] = box_round(f->balls[i].centre, f->balls[i].radius);
  f->tree = box_tree_create(boxes, f->count);
  free(boxes);
}

// Damage in a very coarse cell says little of where the crack is.
static void add_halos(Foresight *f, const Mesh *mesh, const CellMark *marks) {
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block) {
      double centre[3];
      if (marks[cell].damaged == 0 || marks[cell].wanted > marks[cell].finest) continue;
      mesh_cell_centre(mesh, block, cell, centre);
      add_ball(f, centre, HALO[mesh->dimension] * marks[cell].length);
    }
}

static Cracks list_cracks(const Mesh *mesh, const CellMark *marks, const double *damage) {
  Cracks cracks = {.mesh = mesh, .nodes = NEW(int, mesh->node_count), .lengths = NEW(double, mesh->node_count)};
  EACH_BLOCK (block, mesh)
    EACH_CELL (cell, block)
      for (int k = 0; marks[cell].length > 0 && k <= mesh->dimension; k++)
        cracks.lengths[mesh_cell_nodes(block, cell)[k]] = marks[cell].length;
  for (int node = 0; node < mesh->node_count; node++)
    if (damage[node] > BROKEN) cracks.nodes[cracks.count++] = node;
  Box *boxes = NEW(Box, cracks.count);
  for (int i = 0; i < cracks.count; i++) boxes[i] = box_round(mesh_node_point(mesh, cracks.nodes[i]), 0);
  cracks.tree = box_tree_create(boxes, cracks.count);
  free(boxes);
  return cracks;
}

static void survey_node(void *context, int index) {
  Survey *survey = context;
  const double *point = mesh_node_point(survey->cracks->mesh, survey->cracks->nodes[index]);
  if (vector3_distance(point, survey->ball.centre) > survey->ball.radius) return;
  vector3_add_scaled(survey->sum, 1, point);
  survey->count++;
}

static Tip examine(const Cracks *cracks, int node) {
  const double *p = mesh_node_point(cracks->mesh, node);
  Tip tip = {.point = {p[0], p[1], p[2]}, .direction = {p[0], p[1], p[2]}, .length = cracks->lengths[node]};
  Survey survey = {.cracks = cracks,
                   .ball = {.centre = {p[0], p[1], p[2]}, .radius = SIGHT[cracks->mesh->dimension] * tip.length}};
  box_tree_visit(cracks->tree, box_round(p, survey.ball.radius), survey_node, &survey);
  vector3_add_scaled(tip.direction, -1.0 / survey.count, survey.sum);
  tip.lead = vector3_normalise(tip.direction) / survey.ball.radius;
  return tip;
}

// Of tips that are close together, keeps the foremost.
static void add_tip(Tip **tips, int *count, Tip tip, int dimension) {
  for (Tip *other = *tips; other < *tips + *count; other++) {
    if (vector3_distance(other->point, tip.point) > TIP_SPACING[dimension] * tip.length) continue;
    if (tip.lead > other->lead) *other = tip;
    return;
  }
  GROW(Tip, *tips, *count);
  (*tips)[(*count)++] = tip;
}

static void add_cone(Foresight *f, const Tip *tip, int dimension, double reach) {
  for (int step = 0; step <= (int)reach; step++) {
    double centre[3] = {tip->point[0], tip->point[1], tip->point[2]};
    vector3_add_scaled(centre, step * tip->length, tip->direction);
    add_ball(f, centre, (CONE_RADIUS[dimension] + CONE_SLOPE * step) * tip->length);
  }
}

Foresight foresight_create(const Mesh *mesh, const CellMark *marks, const double *damage,
                           const double *earlier_damage) {
  Foresight f = {0};
  add_halos(&f, mesh, marks);
  Cracks cracks = list_cracks(mesh, marks, damage);
  Tip *tips = NULL;
  int tip_count = 0;
  for (const int *node = cracks.nodes; node < cracks.nodes + cracks.count; node++) {
    const Tip tip = earlier_damage[*node] > BROKEN ? (Tip){0} : examine(&cracks, *node);
    if (tip.lead > LEAST_LEAD) add_tip(&tips, &tip_count, tip, mesh->dimension);
  }
  for (int i = 0; i < tip_count; i++)
    add_cone(&f, &tips[i], mesh->dimension,
             mesh->dimension == 3 ? SOLID_REACH
                                  : PROCESS_ZONE + sqrt(mesh->node_count / NODES_FOR_A_LENGTH / tip_count));
  index_balls(&f);
  free(tips);
  free(cracks.nodes);
  free(cracks.lengths);
  box_tree_destroy(cracks.tree);
  return f;
}

typedef struct {
  const Foresight *foresight;
  Ball ball;
  bool met;
} Meeting;

static void test_ball(void *context, int index) {
  Meeting *meeting = context;
  const Ball *other = &meeting->foresight->balls[index];
  meeting->met =
      meeting->met || vector3_distance(other->centre, meeting->ball.centre) < other->radius + meeting->ball.radius;
}

bool foresight_meets(const Foresight *foresight, Ball ball) {
  Meeting meeting = {.foresight = foresight, .ball = ball};
  box_tree_visit(foresight->tree, box_round(ball.centre, ball.radius), test_ball, &meeting);
  return meeting.met;
}

void foresight_destroy(Foresight *foresight) {
  free(foresight->balls);
  box_tree_destroy(foresight->tree);
}
