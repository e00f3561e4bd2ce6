// Finds, among many boxes, those that meet a given one.
#pragma once

typedef struct {
  double low[3], high[3];
} Box;

typedef struct BoxTree BoxTree;

Box box_round(const double centre[3], double radius);

BoxTree *box_tree_create(const Box *boxes, int count);
// Calls `found` with the index of each.
void box_tree_visit(const BoxTree *tree, Box box, void (*found)(void *context, int index), void *context);
void box_tree_destroy(BoxTree *tree);
