#include "app/input/expressions/table.h"

#include <math.h>

const InputType input_table_type = {
    .name = "Table",
    .help =
        "A piecewise-linear function for later expressions, such as a load history. It is constant beyond its ends.",
    .repeats = true,
    .parameters =
        (const Parameter[]){
            {"name", PARAMETER_TEXT, .required = true, .help = "With name=\"ramp\", expressions may call ramp(t)."},
            {"times", PARAMETER_REALS, .min_count = 2, .help = "The arguments, increasing. Give these or file."},
            {"values", PARAMETER_REALS, .min_count = 2, .help = "The value at each of the times."},
            {"file", PARAMETER_PATH,
             .help = "A CSV file with a column of times and one of values; a header is optional."},
            {"columns", PARAMETER_NAMES, .min_count = 2, .max_count = 2,
             .help = "Picks the times and the values from a wider file, by their headings or by numbers from 1."},
            {0},
        },
};

static bool read_lists(Reader *reader, const InputItem *item, Table *table) {
  if (!input_text(item, "times") || !input_text(item, "values")) return false;
  int value_count;
  table->times = input_reals(item, "times", &table->count);
  table->values = input_reals(item, "values", &value_count);
  if (value_count != table->count)
    return reader_error(reader, input_location(item, "values"),
                        "<Table> has %d times but %d values; give one value for each time", table->count, value_count);
  for (int i = 1; i < table->count; i++)
    if (table->times[i] <= table->times[i - 1])
      return reader_error(reader, input_location(item, "times"),
                          "the time %.12g of <Table> follows %.12g; make the times increase", table->times[i],
                          table->times[i - 1]);
  return true;
}

bool table_read(Reader *reader, const InputItem *item, Table *table) {
  if (item->guessed) return false;
  const int lists = input_given(item, "times") + input_given(item, "values");
  if (lists != (input_given(item, "file") ? 0 : 2))
    return reader_error(reader, item->where, "<Table> needs one source; give either file, or both times and values");
  if (lists && input_given(item, "columns"))
    return reader_error(reader, input_location(item, "columns"), "columns of <Table> is for a file; remove it");
  if (lists) return read_lists(reader, item, table);
  const bool valid = input_text(item, "file") && (!input_given(item, "columns") || input_text(item, "columns"));
  return valid && table_read_file(reader, item, table);
}

double table_value(const Table *table, double time) {
  int low = 0, high = table->count - 1;
  if (isnan(time)) return time;
  if (time <= table->times[low]) return table->values[low];
  if (time >= table->times[high]) return table->values[high];
  while (high - low > 1) {
    const int middle = (low + high) / 2;
    *(table->times[middle] <= time ? &low : &high) = middle;
  }
  const double share = (time - table->times[low]) / (table->times[high] - table->times[low]);
  return table->values[low] + share * (table->values[high] - table->values[low]);
}
