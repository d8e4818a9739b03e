-- File paths to file: URIs and back, for LuaJIT. fileuri.h documents the operations and settings.
local ffi = require('ffi')
local C = require('fileuri.library').C
local result = require('fileuri.result')

---@alias fileuri.Position { line: integer, column: integer? }
---@alias fileuri.Parts { scheme: string?, host: string?, path: string, query: string?, fragment: string? }

local FORMS = { comma = 0, letter = 1, bare = 2 }
local INVALID_ARGUMENT = 1

local M = { version = ffi.string(C.fileuri_version()), new = require('fileuri.converter').new }

---@param number number
---@return boolean
local function fits(number)
  return number >= 0 and number < 2 ^ 32 and number % 1 == 0
end

---@param uri string
---@param position fileuri.Position
---@param form 'comma'|'letter'|'bare'?
---@return string?, string?, fileuri.Error?
function M.write_position(uri, position, form)
  local line, column = position.line, position.column or 0
  if not (fits(line) and fits(column)) then
    return result.failure(INVALID_ARGUMENT, 0)
  end
  return result.text(C.fileuri_write_position(uri, #uri, line, column, FORMS[form or 'comma'] or -1, result.out))
end

---Returns just nil for a URI with no position.
---@param uri string
---@return fileuri.Position?, string?, fileuri.Error?
function M.read_position(uri)
  local at = ffi.new('fileuri_position')
  if C.fileuri_read_position(uri, #uri, at) ~= 0 then
    return M.write_position(uri, { line = 1 }) -- It fails alike, and gives the offset.
  end
  return at.line > 0 and { line = at.line, column = at.column > 0 and at.column or nil } or nil
end

---@param uri string
---@return fileuri.Parts?, string?, fileuri.Error?
function M.split(uri)
  local spans, parts = ffi.new('fileuri_parts'), {}
  if C.fileuri_split(uri, #uri, spans) ~= 0 then
    return M.write_position(uri, { line = 1 })
  end
  for _, name in ipairs({ 'scheme', 'host', 'path', 'query', 'fragment' }) do
    parts[name] = result.span(spans[name])
  end
  return parts
end

---In Neovim: makes the editor and its LSP client convert with these settings.
---@param settings fileuri.Settings?
---@return fileuri.Converter
function M.setup(settings)
  local converter = M.new(settings)
  require('fileuri.neovim').install(converter, settings or {})
  return converter
end

---In Neovim: undoes `setup`.
function M.teardown()
  require('fileuri.neovim').uninstall()
end

return M
