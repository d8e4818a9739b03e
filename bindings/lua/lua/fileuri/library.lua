-- Finds and declares the C library.
local ffi = require('ffi')

ffi.cdef([[
typedef struct fileuri_converter fileuri_converter;
typedef struct { char *data; size_t len, capacity, error_offset; uint32_t flags; } fileuri_buffer;
const char *fileuri_status_name(int32_t);
const char *fileuri_status_message(int32_t);
void fileuri_buffer_free(fileuri_buffer *);
fileuri_converter *fileuri_converter_new(void);
int32_t fileuri_converter_set(fileuri_converter *, const char *, const char *);
void fileuri_converter_free(fileuri_converter *);
int32_t fileuri_is_within(const fileuri_converter *, const char *, size_t, const char *, size_t, bool *);
]])

local unary = {
  'from_path', 'from_dir', 'to_path', 'to_dir', 'absolute_uri',
  'full_path', 'path_root', 'path_key', 'uri_key', 'canonical',
}
local binary = { 'resolve', 'relative' }
for names, inputs in pairs({ [unary] = 1, [binary] = 2 }) do
  local parameters = ('const char *, size_t, '):rep(inputs)
  for _, name in ipairs(names) do
    ffi.cdef(('int32_t fileuri_%s(const fileuri_converter *, %s fileuri_buffer *);'):format(name, parameters))
  end
end

---The library that FILEURI_LIBRARY names; or else the one built in this checkout, or the system's.
---@return ffi.namespace*
local function load()
  local chosen = os.getenv('FILEURI_LIBRARY')
  if chosen then
    return ffi.load(chosen)
  end
  local file = ({ Windows = 'fileuri.dll', OSX = 'libfileuri.dylib' })[ffi.os] or 'libfileuri.so'
  local folder = debug.getinfo(1, 'S').source:match('^@(.*[/\\])') or './'
  for _, candidate in ipairs({ folder .. '../../../../target/release/' .. file, 'libfileuri.so.1', file }) do
    local found, library = pcall(ffi.load, candidate)
    if found then
      return library
    end
  end
  error('fileuri: no library; run `cargo build --release` in the checkout, or set FILEURI_LIBRARY')
end

return { C = load(), unary = unary, binary = binary }
