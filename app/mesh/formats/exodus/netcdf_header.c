// Follows the grammar in the NetCDF file format specification.
#include "app/mesh/formats/exodus/netcdf_header.h"

#include <math.h>
#include <netcdf.h>
#include <stdint.h>
#include <stdlib.h>

#include "app/support/memory.h"

enum { DIMENSION_LIST = 10, VARIABLE_LIST = 11, ATTRIBUTE_LIST = 12 };

// Sizes of data are doubles, which cannot overflow and are exact for any real file.
typedef struct {
  Bytes bytes;
  size_t at;
  int version, count_width, offset_width;
  HeaderVerdict verdict;
  uint64_t dimension_count;
  double *lengths;
  double data_end;      // of the fixed variables
  double record_end;    // of the first record
  double record_size;   // with each variable padded
  double unpadded_size; // of the last record variable
  int record_variables;
} Header;

static bool require(Header *header, bool holds, HeaderVerdict otherwise) {
  if (!holds && header->verdict == HEADER_SOUND) header->verdict = otherwise;
  return header->verdict == HEADER_SOUND;
}

static bool has_room(Header *header, double size) {
  return require(header, size <= (double)(header->bytes.size - header->at), HEADER_TRUNCATED);
}

static uint64_t read_number(Header *header, int width) {
  uint64_t value = 0;
  if (!has_room(header, width)) return 0;
  for (int i = 0; i < width; i++) value = value << 8 | (unsigned char)header->bytes.data[header->at++];
  return value;
}

static uint64_t read_count(Header *header) {
  return read_number(header, header->count_width);
}

static double padded(double size) {
  return 4 * ceil(size / 4);
}

static void skip(Header *header, double size) {
  if (has_room(header, padded(size))) header->at += (size_t)padded(size);
}

static void skip_name(Header *header) {
  const uint64_t length = read_count(header);
  if (require(header, length > 0 && length <= NC_MAX_NAME, HEADER_DAMAGED)) skip(header, (double)length);
}

static int read_type_size(Header *header) {
  static const int sizes[] = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
  const uint64_t type = read_number(header, 4), last = header->version == 5 ? NC_UINT64 : NC_DOUBLE;
  return require(header, type >= NC_BYTE && type <= last, HEADER_DAMAGED) ? sizes[type] : 0;
}

static uint64_t read_list_length(Header *header, uint64_t wanted_tag) {
  enum { LEAST_ENTRY = 12 };
  const uint64_t tag = read_number(header, 4), length = read_count(header);
  require(header, tag == wanted_tag || (tag == 0 && length == 0), HEADER_DAMAGED);
  return has_room(header, (double)length * LEAST_ENTRY) ? length : 0;
}

static void read_dimensions(Header *header) {
  header->dimension_count = read_list_length(header, DIMENSION_LIST);
  header->lengths = NEW(double, header->dimension_count);
  for (uint64_t i = 0; i < header->dimension_count; i++) {
    skip_name(header);
    header->lengths[i] = (double)read_count(header);
    require(header, header->lengths[i] < 0x1p53, HEADER_DAMAGED);
  }
}

static void skip_attributes(Header *header) {
  for (uint64_t left = read_list_length(header, ATTRIBUTE_LIST); left > 0; left--) {
    skip_name(header);
    const int size = read_type_size(header);
    skip(header, (double)read_count(header) * size);
  }
}

// The number of values in a variable, or in one record of it. The dimension of the records has length 0.
static double read_shape(Header *header, bool *has_records) {
  const uint64_t rank = read_count(header);
  double values = 1;
  for (uint64_t i = 0; i < rank && require(header, rank <= NC_MAX_VAR_DIMS, HEADER_DAMAGED); i++) {
    const uint64_t dimension = read_count(header);
    if (!require(header, dimension < header->dimension_count, HEADER_DAMAGED)) break;
    if (i == 0 && header->lengths[dimension] == 0)
      *has_records = true;
    else
      values *= header->lengths[dimension];
  }
  require(header, values > 0 && values < 0x1p53, HEADER_DAMAGED);
  return values;
}

static void read_variable(Header *header) {
  bool has_records = false;
  skip_name(header);
  const double values = read_shape(header, &has_records);
  skip_attributes(header);
  const double size = values * read_type_size(header);
  read_count(header); // the size again, which the library works out for itself too
  const double end = (double)read_number(header, header->offset_width) + size;
  require(header, end < 0x1p53, HEADER_DAMAGED);
  if (!has_records) {
    header->data_end = fmax(header->data_end, end);
    return;
  }
  header->record_end = fmax(header->record_end, end);
  header->record_size += padded(size);
  header->unpadded_size = size;
  header->record_variables++;
}

HeaderVerdict netcdf_check_header(Bytes bytes) {
  Header header = {.bytes = bytes};
  header.version = (int)(read_number(&header, 4) & 0xff);
  require(&header, header.version == 1 || header.version == 2 || header.version == 5, HEADER_DAMAGED);
  header.count_width = header.version == 5 ? 8 : 4;
  header.offset_width = header.version == 1 ? 4 : 8;
  const double records = (double)read_count(&header);
  read_dimensions(&header);
  skip_attributes(&header);
  for (uint64_t left = read_list_length(&header, VARIABLE_LIST); left > 0; left--) read_variable(&header);
  const double stride = header.record_variables == 1 ? header.unpadded_size : header.record_size;
  const double end = fmax(header.data_end, records > 0 ? header.record_end + (records - 1) * stride : 0);
  require(&header, end <= (double)bytes.size, HEADER_TRUNCATED);
  free(header.lengths);
  return header.verdict;
}
