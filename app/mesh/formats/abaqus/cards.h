// The readers of the cards that describe the mesh. Each is given a card once for every instance of its part.
#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// Takes a point p to origin + p[0] axes[0] + p[1] axes[1] + p[2] axes[2].
typedef struct {
  double origin[3], axes[3][3];
} Frame;

typedef struct {
  Deck *deck;
  Scope *scope;
  Frame placement, system; // of the instance, and of the latest *System in it
} Reading;

extern const Frame unmoved_frame;

// From the data of *Instance.
void abaqus_read_placement(Reading *reading, Card *card);
void abaqus_read_system(Reading *reading, Card *card);
void abaqus_read_nodes(Reading *reading, Card *card);
void abaqus_read_elements(Reading *reading, Card *card);
void abaqus_read_set(Reading *reading, Card *card);
void abaqus_read_surface(Reading *reading, Card *card);
void abaqus_read_section(Reading *reading, Card *card);

// Reads every instance and then the assembly. Without instances, each part is read where it stands.
void abaqus_read_cards(Deck *deck);
