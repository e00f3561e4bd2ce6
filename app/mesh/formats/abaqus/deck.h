// What a deck describes once its instances are placed. Nodes and elements are indexed through all instances.
#pragma once

#include "app/mesh/formats/abaqus/fields.h"
#include "app/mesh/formats/facets.h"
#include "app/mesh/formats/tag_index.h"

// Each kind has its own names. The first two are also what a scope numbers.
typedef enum { NODES, ELEMENTS, FACES, NODE_SURFACE, MATERIAL, INSTANCE, PART, USER_TYPE } NameKind;

// An instance, or all that is outside parts and instances.
typedef struct {
  const char *name;        // empty for the latter
  int first[2], counts[2]; // of its nodes and its elements
  TagIndex numbers[2];
} Scope;

// A member of FACES is FACE_CODES times an element, plus the number of its side as Abaqus counts from 0, or one of
// these.
enum { WHOLE_ELEMENT = MAX_CELL_SIDES, FREE_FACES, FACE_CODES };

typedef struct {
  NameKind kind;
  int index;          // in the deck's `names`
  const Scope *scope; // NULL for materials, instances, parts and types
  const char *name;
  int count, *members; // which may repeat; those of a material or an instance are its elements
  const Card *card;    // of a part or a user type; of a surface, its tie to one that has more nodes
  const Scope *inside; // of an instance
  bool hidden;         // it is left out of the mesh, as one that only serves to build a surface
  bool derived;        // a surface that is made from others, whose members are not known
  const char *label;   // its name in the mesh
} Named;

typedef enum { ROLE_SOLID, ROLE_COHESIVE, ROLE_USER, ROLE_LINK, ROLE_IDLE } Role;

typedef struct {
  const char *name;
  const Card *card;
  Role role;
  int dimension, node_count; // links and idle elements have neither, and user elements no dimension
  bool spare_nodes;          // more may follow, which are of no use
} ElementType;

enum { ELEMENT_NONE = -1, MOST_ELEMENT_NODES = 64 };

typedef struct {
  const ElementType *type;
  size_t first;       // of its nodes in `connections`
  const Named *owner; // the set that names its block, or NULL
  short kind;         // a cell type, ELEMENT_LINE or ELEMENT_NONE
  bool has_section, is_seam;
} Element;

// A card that joins nodes, which can be judged only when the cells are known.
typedef struct {
  Card *card;
  const Scope *scope;
} Joint;

// Starts zeroed.
typedef struct {
  DeckText text;
  int dimension;
  int counts[2];
  int64_t *numbers[2]; // of the nodes and the elements
  double *coordinates;
  Element *elements;
  size_t connection_count;
  int *connections;
  int name_count, joint_count, undefined_members;
  bool has_swarms; // of sets with one member, which are left out
  Named **names;
  void *name_index;
  Joint *joints;
  int *twins; // per node: a lower node that it is merged with, or itself
} Deck;

// Any letter case matches. NULL if there is none.
Named *deck_find(const Deck *deck, NameKind kind, const Scope *scope, const char *name);
// Makes it if there is none. The pointer stays valid.
Named *deck_define(Deck *deck, NameKind kind, const Scope *scope, const char *name);
// Adds the number of a node or an element, and returns its index.
int deck_add(Deck *deck, NameKind kind, int64_t number);
// `set` may be NULL.
void deck_append(Deck *deck, Named *set, int member);
void deck_clear(Deck *deck);

// What a field of data stands for: one node or element, or a set, perhaps after an instance's name and a point.
typedef struct {
  Named *set;
  int count, single;
} Reference;

// A number that is not defined has no members. A name that is not defined is an error.
Reference deck_resolve(Deck *deck, NameKind kind, const Scope *scope, Bytes field);
int reference_member(const Reference *reference, int i);
// -1 if the scope has no such node or element.
int scope_find(const Scope *scope, NameKind kind, int64_t number);
