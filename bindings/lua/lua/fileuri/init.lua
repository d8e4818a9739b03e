-- File paths to file: URIs and back, for LuaJIT. fileuri.h documents the operations and settings.
local ffi = require('ffi')
local library = require('fileuri.library')
local C = library.C

---@class fileuri.Error
---@field name string such as FILEURI_ERR_NUL_BYTE
---@field code integer
---@field offset integer the input byte at fault, from 0

---@alias fileuri.Settings table<string, string|number|false|string[]>

---Each operation returns its result, or else nil, a message and a fileuri.Error.
---@class fileuri.Converter
---@field private handle ffi.cdata*
local Converter = {}
Converter.__index = Converter

-- Each result is copied out at once, so one buffer serves all calls.
local out = ffi.gc(ffi.new('fileuri_buffer'), C.fileuri_buffer_free)

---@param status integer
---@param offset integer
---@return nil, string, fileuri.Error
local function failure(status, offset)
  local name = ffi.string(C.fileuri_status_name(status))
  local message = ('%s at offset %d: %s'):format(name, offset, ffi.string(C.fileuri_status_message(status)))
  return nil, message, { name = name, code = status, offset = offset }
end

---@param status integer
---@return string?, string?, fileuri.Error?
local function result(status)
  if status ~= 0 then
    return failure(status, tonumber(out.error_offset))
  end
  return ffi.string(out.data, out.len)
end

for _, name in ipairs(library.unary) do
  local call = C['fileuri_' .. name]
  ---@param text string
  Converter[name] = function(self, text)
    return result(call(self.handle, text, #text, out))
  end
end

for _, name in ipairs(library.binary) do
  local call = C['fileuri_' .. name]
  ---@param base string
  ---@param other string
  Converter[name] = function(self, base, other)
    return result(call(self.handle, base, #base, other, #other, out))
  end
end

---@param directory string
---@param path string
---@return boolean?, string?, fileuri.Error?
function Converter:is_within(directory, path)
  local yes = ffi.new('bool[1]')
  local status = C.fileuri_is_within(self.handle, directory, #directory, path, #path, yes)
  if status ~= 0 then
    return failure(status, 0)
  end
  return yes[0]
end

local M = {}

---A converter. In a name, `_` stands for `-`. A list adds each of its entries, and `false` is NULL.
---@param settings fileuri.Settings?
---@return fileuri.Converter
function M.new(settings)
  local handle = ffi.gc(C.fileuri_converter_new(), C.fileuri_converter_free)
  assert(handle ~= nil, 'fileuri: out of memory')
  -- A table has no order, and the style decides which of the other values are right.
  for _, is_style in ipairs({ true, false }) do
    for name, values in pairs(settings or {}) do
      if (name == 'style' or name == 'os') == is_style then
        for _, value in ipairs(type(values) == 'table' and values or { values }) do
          local text = value and tostring(value) or nil
          if (text or ''):find('%z') or C.fileuri_converter_set(handle, (name:gsub('_', '-')), text) ~= 0 then
            error(('fileuri: the setting %s = %s was rejected'):format(name, tostring(value)), 2)
          end
        end
      end
    end
  end
  return setmetatable({ handle = handle }, Converter)
end

---In Neovim: makes the editor and its LSP client convert with these settings.
---@param settings fileuri.Settings?
---@return fileuri.Converter
function M.setup(settings)
  local converter = M.new(settings)
  require('fileuri.neovim').install(converter)
  return converter
end

return M
