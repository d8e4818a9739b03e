-- The search for the files that a tool's output names.
local ffi = require('ffi')
local C = require('fileuri.library').C
local result = require('fileuri.result')

---The numbers of a position are nil where there are none.
---@class fileuri.Location
---@field uri string
---@field start integer its offset in bytes, from 0
---@field len integer
---@field line integer?
---@field column integer?
---@field end_line integer?
---@field end_column integer?

local NOT_FOUND = 19

local M = {}

---@param found ffi.cdata* a fileuri_location
---@param done integer where in the text its search started
---@param uri ffi.cdata* a fileuri_buffer
---@return fileuri.Location
local function copy_location(found, done, uri)
  local copy = { uri = ffi.string(uri.data, uri.len), start = done + tonumber(found.start), len = tonumber(found.len) }
  for _, name in ipairs({ 'line', 'column', 'end_line', 'end_column' }) do
    copy[name] = found[name] > 0 and found[name] or nil
  end
  return copy
end

---An error may not unwind through the library. So the callback keeps it in `thrown`, and says yes to end the search.
---@param exists fun(uri: string): any
---@param thrown table
---@return ffi.cdata*
local function make_callback(exists, thrown)
  return ffi.cast('fileuri_exists', function(_, uri, len)
    local returned, answer = pcall(exists, ffi.string(uri, len))
    if not returned then
      thrown.happened, thrown.error = true, answer
    end
    return not returned or not not answer
  end)
end

---@param handle ffi.cdata* a fileuri_converter
---@param base string
---@param text string
---@param exists (fun(uri: string): any)?
---@return fileuri.Location[]?, string?, fileuri.Error?
function M.find(handle, base, text, exists)
  assert(type(base) == 'string' and type(text) == 'string', 'fileuri: the base and the text are strings')
  local thrown = {}
  local callback = exists and make_callback(exists, thrown) or nil
  -- The callback may use the buffer that other calls share.
  local uri, found = ffi.new('fileuri_buffer'), ffi.new('fileuri_location')
  local locations, done, status = {}, 0, result.OK
  while status == result.OK and not thrown.happened do
    local rest = ffi.cast('const char *', text) + done
    status = C.fileuri_find_location(handle, base, #base, rest, #text - done, callback, nil, found, uri)
    if status == result.OK then
      table.insert(locations, copy_location(found, done, uri))
      done = done + tonumber(found.start + found.len)
    end
  end
  local offset = tonumber(uri.error_offset)
  C.fileuri_buffer_free(uri)
  if callback then
    callback:free()
  end
  if thrown.happened then
    error(thrown.error, 0)
  end
  if status ~= NOT_FOUND then
    return result.failure(status, offset)
  end
  return locations
end

-- Compiled code may not call a C function that calls back.
jit.off(M.find)

return M
