-- A converter and its operations.
local ffi = require('ffi')
local library = require('fileuri.library')
local result = require('fileuri.result')
local C, out = library.C, result.out

---@alias fileuri.Settings table<string, string|number|false|string[]>
---@alias fileuri.Entry { line: integer, uri: string, path: string?, error: fileuri.Error? }

---Each operation returns its result, or else nil, a message and a fileuri.Error.
---@class fileuri.Converter
---@field private handle ffi.cdata*
local Converter = {}
Converter.__index = Converter

-- A table has no order. These go first, as they decide or preset others.
local EARLY = { style = 1, os = 2, spelling = 3, wsl = 4 }
local KINDS = { [0] = 'relative', 'absolute', 'rooted', 'drive-relative', 'unc', 'device', 'legacy-device' }

---@param settings fileuri.Settings
---@return string[]
local function ordered_names(settings)
  local names = {}
  for name in pairs(settings) do
    names[#names + 1] = name
  end
  table.sort(names, function(first, second)
    return (EARLY[first] or 9) .. first < (EARLY[second] or 9) .. second
  end)
  return names
end

---In a name, `_` stands for `-`. A list adds each of its entries, and `false` is NULL.
---@param settings fileuri.Settings?
---@return fileuri.Converter
function Converter.new(settings)
  local handle = ffi.gc(C.fileuri_converter_new(), C.fileuri_converter_free)
  assert(handle ~= nil, 'fileuri: out of memory')
  for _, name in ipairs(ordered_names(settings or {})) do
    local values = settings[name]
    for _, value in ipairs(type(values) == 'table' and values or { values }) do
      local text = value and tostring(value) or nil
      local has_nul = (name .. (text or '')):find('%z')
      if has_nul or C.fileuri_converter_set(handle, (name:gsub('_', '-')), text) ~= 0 then
        local reason = has_nul and 'it holds a NUL' or ffi.string(C.fileuri_converter_error(handle))
        error(('fileuri: the setting %s = %s was rejected: %s'):format(name, tostring(value), reason), 2)
      end
    end
  end
  return setmetatable({ handle = handle }, Converter)
end

for _, name in ipairs(library.unary) do
  local call = C['fileuri_' .. name]
  ---@param text string
  Converter[name] = function(self, text)
    return result.text(call(self.handle, text, #text, out))
  end
end

for _, name in ipairs(library.binary) do
  local call = C['fileuri_' .. name]
  ---@param base string
  ---@param other string
  Converter[name] = function(self, base, other)
    return result.text(call(self.handle, base, #base, other, #other, out))
  end
end

---A call that answers with a number gives no offset, so an operation with a buffer goes over its inputs again.
---@param status integer
---@param operation string
---@param inputs string[]
---@return nil, string, fileuri.Error
local function located(self, status, operation, inputs)
  for _, input in ipairs(inputs) do
    local _, _, failure = self[operation](self, input)
    if failure and failure.code == status then
      return result.failure(status, failure.offset)
    end
  end
  return result.failure(status, 0)
end

for name, key in pairs({ is_within = 'path_key', uri_is_within = 'document_key' }) do
  local call = C['fileuri_' .. name]
  ---@param directory string
  ---@param other string
  ---@return boolean?, string?, fileuri.Error?
  Converter[name] = function(self, directory, other)
    local yes = ffi.new('bool[1]')
    local status = call(self.handle, directory, #directory, other, #other, yes)
    if status ~= 0 then
      return located(self, status, key, { directory, other })
    end
    return yes[0]
  end
end

---@param path string
---@return string?, string?, fileuri.Error?
function Converter:path_kind(path)
  local kind = ffi.new('int32_t[1]')
  local status = C.fileuri_path_kind(self.handle, path, #path, kind)
  if status ~= 0 then
    return located(self, status, 'path_root', { path })
  end
  return KINDS[kind[0]]
end

---@param path string
---@return boolean?, string?, fileuri.Error?
function Converter:is_fully_qualified(path)
  local yes = ffi.new('bool[1]')
  local status = C.fileuri_is_fully_qualified(self.handle, path, #path, yes)
  if status ~= 0 then
    return located(self, status, 'path_root', { path })
  end
  return yes[0]
end

---@return string?, string?, fileuri.Error?
function Converter:cwd()
  return result.text(C.fileuri_cwd(self.handle, out))
end

---@param to fileuri.Converter
---@param path string
---@return string?, string?, fileuri.Error?
function Converter:translate(to, path)
  return result.text(C.fileuri_translate(self.handle, to.handle, path, #path, out))
end

---@param text string
---@return fileuri.Entry[]?, string?, fileuri.Error?
function Converter:read_uri_list(text)
  local list, entry, entries = ffi.new('fileuri_uri_list *[1]'), ffi.new('fileuri_uri_list_entry'), {}
  local status = C.fileuri_uri_list_read(self.handle, text, #text, list)
  if status ~= 0 then
    return result.failure(status, 0)
  end
  while C.fileuri_uri_list_get(list[0], #entries, entry) == 0 do
    entries[#entries + 1] = {
      line = tonumber(entry.line),
      uri = result.span(entry.uri),
      path = result.span(entry.path),
      error = entry.status ~= 0 and select(3, result.failure(entry.status, entry.error_offset)) or nil,
    }
  end
  C.fileuri_uri_list_free(list[0])
  return entries
end

---@param paths string[]
---@return string?, string?, fileuri.Error?
function Converter:write_uri_list(paths)
  assert(type(paths) == 'table', 'fileuri: write_uri_list takes a list of paths')
  local spans = ffi.new('fileuri_span[?]', #paths)
  for index, path in ipairs(paths) do
    spans[index - 1].data, spans[index - 1].len = path, #path
  end
  return result.text(C.fileuri_uri_list_write(self.handle, spans, #paths, nil, out))
end

return Converter
