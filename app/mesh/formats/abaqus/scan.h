// Cutting files into cards. The data is not looked at until a card is read, once for each instance.
#pragma once

#include "app/mesh/formats/abaqus/text.h"

// Finds the cards of the deck, whose contents are `bytes`, and of the files that it includes. Borrows `bytes`.
void deck_scan(DeckText *text, Bytes bytes);
