#include "app/input/xml/xml_file.h"

#include <libxml/parser.h>
#include <stdlib.h>
#include <string.h>

#include "app/input/text_file.h"
#include "app/input/xml/xml_screen.h"

typedef struct {
  Reader *reader;
  const char *path;
  ScreenedXml screened;
  int lines_used;
  bool failed;
} XmlFile;

static const char *explain(Pool *pool, const xmlError *error) {
  const char *open = error->str1 ? pool_excerpt(pool, error->str1) : "";
  if (error->code == XML_ERR_TAG_NAME_MISMATCH && error->str2)
    return pool_format(pool, "</%s> does not match <%s> of line %d; end that with /> or </%s>",
                       pool_excerpt(pool, error->str2), open, error->int1, open);
  if (error->code == XML_ERR_TAG_NOT_FINISHED && *open)
    return pool_format(pool, "the file ends inside <%s> of line %d; add </%s>", open, error->int1, open);
  if (error->code == XML_ERR_DOCUMENT_END) return "something follows the end of the root element; move it inside";
  const char *message = error->message ? error->message : "";
  return pool_format(pool, "this is not well-formed XML (%s); mend it",
                     pool_excerpt(pool, pool_trimmed(pool, message, strcspn(message, "\n"))));
}

#if LIBXML_VERSION >= 21200
typedef const xmlError *ReportedError;
#else
typedef xmlError *ReportedError;
#endif

// What libxml2 says after its first error only follows from it.
static void report_first_error(void *context, ReportedError error) {
  XmlFile *file = ((xmlParserCtxt *)context)->_private;
  if (file->failed || error->level < XML_ERR_ERROR) return;
  file->failed = true;
  reader_error(file->reader, (Location){file->path, error->line}, "%s", explain(file->reader->pool, error));
}

static Location next_location(XmlFile *file) {
  const bool noted = file->lines_used < file->screened.line_count;
  return (Location){file->path, noted ? file->screened.lines[file->lines_used++] : 0};
}

static const char *copy_text(XmlFile *file, const xmlChar *text) {
  const char *characters = text ? (const char *)text : "";
  return pool_trimmed(file->reader->pool, characters, strlen(characters));
}

static XmlElement *copy_element(XmlFile *file, xmlNode *node) {
  Pool *pool = file->reader->pool;
  XmlElement *element = POOL_NEW(pool, XmlElement, 1);
  element->name = copy_text(file, node->name);
  element->where = next_location(file);
  int count = 0;
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next) count++;
  element->attributes = POOL_NEW(pool, XmlAttribute, count);
  for (const xmlAttr *attribute = node->properties; attribute; attribute = attribute->next) {
    xmlChar *value = xmlNodeListGetString(node->doc, attribute->children, 1);
    element->attributes[element->attribute_count++] =
        (XmlAttribute){copy_text(file, attribute->name), copy_text(file, value), next_location(file)};
    xmlFree(value);
  }
  XmlElement **link = &element->first;
  for (xmlNode *child = xmlFirstElementChild(node); child; child = xmlNextElementSibling(child)) {
    *link = copy_element(file, child);
    link = &(*link)->next;
  }
  return element;
}

static const XmlElement *parse(XmlFile *file) {
  const Text *text = &file->screened.text;
  xmlParserCtxt *context = xmlNewParserCtxt();
  xmlDoc *document = NULL;
  if (context) {
    context->_private = file;
    context->sax->serror = report_first_error;
    document = xmlCtxtReadMemory(context, text->characters, (int)text->length, NULL, "UTF-8", XML_PARSE_NONET);
  }
  xmlNode *root = document && !file->failed ? xmlDocGetRootElement(document) : NULL;
  const XmlElement *element = root ? copy_element(file, root) : NULL;
  if (!element && !file->failed)
    reader_error(file->reader, (Location){file->path, 0},
                 "this cannot be read as XML; check that it is the right file");
  xmlFreeDoc(document);
  xmlFreeParserCtxt(context);
  return element;
}

const XmlElement *xml_file_read(Reader *reader, const char *path, Location named_at) {
  const char *text = reader->resolved ? reader->resolved
                                      : text_file_read(reader, path, named_at, &reader->xml_bytes, INPUT_MAX_XML_BYTES);
  XmlFile file = {.reader = reader, .path = path};
  const XmlElement *root = text && xml_screen(reader, path, text, &file.screened) ? parse(&file) : NULL;
  free(file.screened.text.characters);
  free(file.screened.lines);
  return root;
}
