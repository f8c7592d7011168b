// The refusals of the checks that a request passes before its route.
import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  locale_invalid: ["invalid", "locale must be a language code, such as de or pt-BR"],
  job_type_for_super_admins: [
    "forbidden",
    "Only the marketplace's super-admins can start this type of job",
  ],
  import_while_suspended: ["forbidden", "Your store is suspended: you can export, but not import"],
  job_file_key_invalid: ["invalid", "context.fileKey must be a file's key"],
  job_batch_size_not_allowed: [
    "invalid",
    "context.batch_size cannot be set: use filterable_fields",
  ],
  job_filter_not_object: ["invalid", "context.filterable_fields must be an object"],
  job_filter_field_not_allowed: [
    "invalid",
    "context.filterable_fields.{field} cannot be filtered on",
  ],
  number_out_of_range: ["invalid", "{field} must be a whole number from {min} to {max}"],
  input_nested_too_deep: ["invalid", "{field} is nested more than {limit} deep"],
  input_has_too_many_values: ["invalid", "{field} takes the request over {limit} values"],
  text_not_storable: ["invalid", "{field} must not hold a NUL byte or a broken character"],
  field_name_not_allowed: ["invalid", "{field} cannot be used as a field name"],
  list_entry_invalid: ["invalid", "{field} must not be null or another list"],
  body_not_object: ["invalid", "The body must be a JSON object"],
  images_not_urls: ["invalid", "images must be a list of addresses"],
  list_not_of_texts: ["invalid", "{field} must be a list of texts"],
  path_segment_empty: ["invalid", "The path has an empty segment"],
  url_has_fragment: ["invalid", "The address must not have a # part"],
  path_has_nul_byte: ["invalid", "The path must not hold a NUL byte"],
  query_index_too_high: ["invalid", "An array index in the query is over 999"],
  client_disconnected: ["invalid", "The client has left"],
  too_many_attempts: ["tooMany", "Too many attempts: try again in a few minutes"],
  parameter_not_text: ["invalid", "{field} must be text"],
  parameter_has_too_many_entries: ["invalid", "{field} has more than {limit} entries"],
  query_path_too_deep: [
    "invalid",
    "{parameter}: {quoted_path} is more than {limit} relations deep",
  ],
  query_path_malformed: ["invalid", "{parameter}: {quoted_path} is not a field or relation"],
  query_path_not_sortable: ["invalid", "{parameter}: {quoted_path} cannot be sorted by"],
  query_path_not_supported: [
    "invalid",
    "{parameter}: {quoted_path} is not supported on this route",
  ],
  query_relation_unknown: [
    "invalid",
    "{parameter}: {quoted_path} is not a relation that can be used",
  ],
  query_field_unknown: ["invalid", "{parameter}: {quoted_path} is not a field that can be used"],
  query_relation_not_public: ["invalid", "{parameter}: {quoted_path} is not public"],
  query_path_circular: ["invalid", "{parameter}: {quoted_path} goes round in a circle"],
  query_path_is_relation: ["invalid", "{parameter}: {quoted_path} is a relation, not a field"],
})
