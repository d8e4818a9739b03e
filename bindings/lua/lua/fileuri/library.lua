-- Finds and declares the C library, once for the life of the process.
local ffi = require('ffi')

-- A plug-in reloader drops modules. If the library were collected with them, a converter's finalizer would
-- call into unloaded code; and C types cannot be declared twice.
local registry = debug.getregistry()
if registry['fileuri.library'] then
  return registry['fileuri.library']
end

-- The operations that give text for one input, and for two. A row here declares the C function, and gives a converter
-- its method.
local unary = {
  'from_path',
  'from_dir',
  'to_path',
  'to_dir',
  'absolute_uri',
  'full_path',
  'real_path',
  'path_root',
  'path_parent',
  'path_name',
  'path_extension',
  'path_stem',
  'path_normalize',
  'fold_home',
  'expand_home',
  'path_key',
  'uri_key',
  'document_key',
  'canonical',
  'uri_parent',
  'uri_name',
  'container',
  'entry',
  'display',
}
local binary = {
  'resolve',
  'relative',
  'path_join',
  'path_relative',
  'uri_join',
  'from_link',
  'from_input',
}

-- The declarations have two short forms.
local SHORT_FORMS = { CONVERTER = 'const fileuri_converter *', TEXT = 'const char *, size_t' }
local DECLARATIONS = [[
typedef struct fileuri_converter fileuri_converter;
typedef struct fileuri_uri_list fileuri_uri_list;
typedef struct { char *data; size_t len, capacity, error_offset; uint32_t flags; } fileuri_buffer;
typedef struct { const char *data; size_t len; } fileuri_span;
typedef struct { fileuri_span scheme, host, path, query, fragment; } fileuri_parts;
typedef struct { uint32_t line, column; } fileuri_position;
typedef struct { fileuri_span uri, path; size_t line, error_offset; int32_t status; } fileuri_uri_list_entry;
typedef struct { size_t start, len; uint32_t line, column, end_line, end_column; } fileuri_location;
typedef bool (*fileuri_exists)(void *, const char *, size_t);
const char *fileuri_version(void);
const char *fileuri_status_name(int32_t);
const char *fileuri_status_message(int32_t);
void fileuri_buffer_free(fileuri_buffer *);
fileuri_converter *fileuri_converter_new(void);
int32_t fileuri_converter_set(fileuri_converter *, const char *, const char *);
const char *fileuri_converter_error(CONVERTER);
void fileuri_converter_free(fileuri_converter *);
int32_t fileuri_cwd(CONVERTER, fileuri_buffer *);
int32_t fileuri_translate(CONVERTER, CONVERTER, TEXT, fileuri_buffer *);
int32_t fileuri_path_kind(CONVERTER, TEXT, int32_t *);
int32_t fileuri_is_fully_qualified(CONVERTER, TEXT, bool *);
int32_t fileuri_is_within(CONVERTER, TEXT, TEXT, bool *);
int32_t fileuri_uri_is_within(CONVERTER, TEXT, TEXT, bool *);
int32_t fileuri_find_location(CONVERTER, TEXT, TEXT, fileuri_exists, void *, fileuri_location *, fileuri_buffer *);
int32_t fileuri_uri_part(CONVERTER, TEXT, int32_t, fileuri_buffer *);
int32_t fileuri_uri_with(CONVERTER, TEXT, int32_t, TEXT, fileuri_buffer *);
int32_t fileuri_split(TEXT, fileuri_parts *);
int32_t fileuri_read_position(TEXT, fileuri_position *);
int32_t fileuri_write_position(TEXT, uint32_t, uint32_t, int32_t, fileuri_buffer *);
int32_t fileuri_uri_list_read(CONVERTER, TEXT, fileuri_uri_list **);
int32_t fileuri_uri_list_get(const fileuri_uri_list *, size_t, fileuri_uri_list_entry *);
void fileuri_uri_list_free(fileuri_uri_list *);
int32_t fileuri_uri_list_write(CONVERTER, const fileuri_span *, size_t, size_t *, fileuri_buffer *);
]]

---@param text string
local function declare(text)
  local expanded = text:gsub('%u+', SHORT_FORMS)
  ffi.cdef(expanded)
end

local FILE_NAMES = { Windows = 'fileuri.dll', OSX = 'libfileuri.dylib' }

---The library that FILEURI_LIBRARY names; or else the one built in this checkout, or the system's.
---@return ffi.namespace*, string
local function load()
  local chosen = os.getenv('FILEURI_LIBRARY')
  if chosen then
    return ffi.load(chosen), chosen
  end
  local file = FILE_NAMES[ffi.os] or 'libfileuri.so'
  local this_folder = debug.getinfo(1, 'S').source:match('^@(.*[/\\])') or './'
  local built_here = this_folder .. '../../../../target/release/' .. file
  for _, candidate in ipairs({ built_here, 'libfileuri.so.1', file }) do
    local found, library = pcall(ffi.load, candidate)
    if found then
      return library, candidate
    end
  end
  error('fileuri: no library; run `cargo build --release` in the checkout, or set FILEURI_LIBRARY')
end

local C, file = load()
declare(DECLARATIONS)
for _, name in ipairs(unary) do
  declare(('int32_t fileuri_%s(CONVERTER, TEXT, fileuri_buffer *);'):format(name))
end
for _, name in ipairs(binary) do
  declare(('int32_t fileuri_%s(CONVERTER, TEXT, TEXT, fileuri_buffer *);'):format(name))
end

-- LuaJIT throws when it is asked for a function that the library lacks.
if not pcall(function() return C.fileuri_uri_part end) then
  error(('fileuri: %s is older than this module; run `cargo build --release` in the checkout'):format(file))
end

registry['fileuri.library'] = { C = C, file = file, unary = unary, binary = binary }
return registry['fileuri.library']
