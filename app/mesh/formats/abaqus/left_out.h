#pragma once

#include "app/mesh/formats/abaqus/deck.h"

// Lists in one note what was not read, and warns of elements that carried load in Abaqus and do not here.
void abaqus_report_left_out(Deck *deck, const Mesh *mesh);
