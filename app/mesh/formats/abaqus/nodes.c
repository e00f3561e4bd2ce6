#include "app/mesh/formats/abaqus/cards.h"
#include "app/mesh/traversal.h"
#include "app/support/vector3.h"

static const double DEGREE = 3.14159265358979323846 / 180;

const Frame unmoved_frame = {.axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

static void move_point(const Frame *frame, double point[3]) {
  const double x = point[0], y = point[1], z = point[2];
  for (int a = 0; a < 3; a++)
    point[a] = frame->origin[a] + x * frame->axes[0][a] + y * frame->axes[1][a] + z * frame->axes[2][a];
}

static void normalise(DeckText *text, double vector[3]) {
  const double length = vector3_length(vector);
  if (!(length > 0)) deck_fail(text, "these points do not define a direction; move them apart");
  for (int a = 0; length > 0 && a < 3; a++) vector[a] /= length;
}

// Exact for right angles, so that a face that is turned into a plane of the axes lies in it.
static double cosine_of(double degrees) {
  return fmod(degrees, 90) == 0 ? round(cos(degrees * DEGREE)) : cos(degrees * DEGREE);
}

// Rodrigues' formula.
static void turn(const double axis[3], double degrees, double vector[3]) {
  double across[3];
  vector3_cross(axis, vector, across);
  const double along = vector3_dot(axis, vector), cosine = cosine_of(degrees), sine = cosine_of(degrees - 90);
  for (int a = 0; a < 3; a++) vector[a] = cosine * vector[a] + sine * across[a] + (1 - cosine) * along * axis[a];
}

// A translation, and then a rotation about the line through two points.
void abaqus_read_placement(Reading *reading, Card *card) {
  Frame *frame = &reading->placement;
  double values[7], axis[3];
  for (Data data = card_data(&reading->deck->text, card); data_next_line(&data);) {
    if (data_reals(&data, values, 7) <= 3) {
      memcpy(frame->origin, values, sizeof frame->origin);
    } else if (values[6] != 0) {
      vector3_subtract(values + 3, values, axis);
      normalise(data.text, axis);
      vector3_subtract(frame->origin, values, frame->origin);
      turn(axis, values[6], frame->origin);
      for (int a = 0; a < 3; a++) {
        frame->origin[a] += values[a];
        turn(axis, values[6], frame->axes[a]);
      }
    }
  }
}

// An origin, a point on the x axis and one in the xy plane. Without the last, z keeps its direction.
void abaqus_read_system(Reading *reading, Card *card) {
  Frame *frame = &reading->system;
  double(*axes)[3] = frame->axes, values[6];
  Data data = card_data(&reading->deck->text, card);
  *frame = unmoved_frame;
  if (!data_next_line(&data)) return;
  const int count = data_reals(&data, values, 6);
  memcpy(frame->origin, values, sizeof frame->origin);
  if (count <= 3) return;
  vector3_subtract(values + 3, frame->origin, axes[0]);
  if (data_next_line(&data)) {
    data_reals(&data, values, 3);
    vector3_subtract(values, frame->origin, axes[1]);
    vector3_cross(axes[0], axes[1], axes[2]);
  } else {
    axes[0][2] = 0;
  }
  normalise(data.text, axes[0]);
  normalise(data.text, axes[2]);
  vector3_cross(axes[2], axes[0], axes[1]);
}

// A unit normal may follow the coordinates. Anything else there comes from decimal commas.
static void read_point(Data *data, bool cylindrical, double point[3]) {
  double values[6];
  data_reals(data, values, 6);
  const double normal = vector3_length(values + 3);
  if (normal != 0 && fabs(normal - 1) > 0.01)
    deck_fail(data->text, "this node has more than three coordinates; write decimals with a point");
  point[0] = cylindrical ? values[0] * cosine_of(values[1]) : values[0];
  point[1] = cylindrical ? values[0] * cosine_of(values[1] - 90) : values[1];
  point[2] = values[2];
}

void abaqus_read_nodes(Reading *reading, Card *card) {
  Deck *deck = reading->deck;
  const char *system = card_option(card, "system"), *name = card_option(card, "nset");
  if (system && !strchr("RrCc", *system))
    deck_fail(&deck->text, "SYSTEM=%.20s is not supported; give rectangular or cylindrical coordinates", system);
  Named *set = name && *name ? deck_define(deck, NODES, reading->scope, name) : NULL;
  for (Data data = card_data(&deck->text, card); data_next_line(&data);) {
    const int node = deck_add(deck, NODES, data_number(&data));
    if ((node & (node - 1)) == 0) deck->coordinates = RESIZE(double, deck->coordinates, 3 * (2 * (size_t)node + 1));
    double *point = deck->coordinates + 3 * (size_t)node;
    read_point(&data, system && (*system == 'C' || *system == 'c'), point);
    move_point(&reading->system, point);
    move_point(&reading->placement, point);
    deck_append(deck, set, node);
  }
}
