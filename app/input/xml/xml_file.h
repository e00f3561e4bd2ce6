// One XML file as plain elements that know their lines.
#pragma once

#include "app/input/reader.h"

typedef struct {
  const char *name, *value;
  Location where;
} XmlAttribute;

typedef struct XmlElement {
  const char *name;
  Location where;
  XmlAttribute *attributes;
  int attribute_count;
  struct XmlElement *first, *next;
} XmlElement;

// The root element, owned by the reader's pool, or NULL after an error.
const XmlElement *xml_file_read(Reader *reader, const char *path, Location named_at);
