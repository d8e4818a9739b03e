-- Stand-ins for Neovim's vim.uri_from_fname, vim.uri_to_fname and their twins for buffers. What the library
-- refuses goes to Neovim's own function, so a stand-in throws only where that one does.
local buffers = require('fileuri.buffers')
local Converter = require('fileuri.converter')

local NAMES = { 'uri_from_fname', 'uri_to_fname', 'uri_from_bufnr', 'uri_to_bufnr' }

-- This outlives the module, so that a reloaded one does not take the stand-ins for Neovim's own.
local registry = debug.getregistry()
registry['fileuri.neovim'] = registry['fileuri.neovim'] or {}

---@type { own: table<string, function>?, standins: table<string, function>?, settings: fileuri.Settings? }
local state = registry['fileuri.neovim']
local M = { state = state }

---Conversion both ways. The names that a dialect cannot write, such as Latin-1 ones, go by the standard dialect.
---@param converter fileuri.Converter
---@param settings fileuri.Settings
---@return (fun(path: string): string?), (fun(uri: string): string?)
local function conversions(converter, settings)
  local is_standard = (settings.dialect or 'standard') == 'standard'
  local standard = Converter.new(vim.tbl_extend('force', settings, { dialect = 'standard' }))
  local function to_uri(path)
    return converter:absolute_uri(path) or standard:absolute_uri(path)
  end
  local function to_path(uri)
    local standard_path = standard:to_path(uri)
    if is_standard then
      return standard_path
    end
    -- If the dialect cannot write this name, then to_uri wrote it by the standard one.
    if standard_path and not converter:from_path(standard_path) then
      return standard_path
    end
    return converter:to_path(uri) or standard_path
  end
  return to_uri, to_path
end

---@param converter fileuri.Converter
---@param settings fileuri.Settings
---@param own table<string, function>
---@return table<string, function>
local function make_standins(converter, settings, own)
  local to_uri, to_path = conversions(converter, settings)
  local find_buffer = buffers.finder(converter, vim.api.nvim_create_augroup('fileuri', { clear = true }))
  local standins = {}

  ---@param path string
  ---@return string
  function standins.uri_from_fname(path)
    if path == '' then
      return own.uri_from_fname(path)
    end
    return to_uri(path) or own.uri_from_fname(path)
  end

  ---Diagnostics find their buffer by this name. So if a buffer has the file under a name that Neovim would not match,
  ---the answer is that name. Otherwise the URI's own spelling stays, which a rename to another case needs.
  ---@param uri string
  ---@return string
  function standins.uri_to_fname(uri)
    if uri == '' then
      return ''
    end
    local path = to_path(uri)
    if not path then
      return own.uri_to_fname(uri)
    end
    -- Neovim's own function also works in the event loop's callbacks, which may not look at buffers.
    if vim.in_fast_event() then
      return path
    end
    local _, buffer_name = find_buffer(path)
    if buffer_name and buffer_name ~= path and vim.fn.bufexists(path) == 0 then
      return buffer_name
    end
    return path
  end

  ---@param buffer integer
  ---@return string
  function standins.uri_from_bufnr(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    return buffers.is_uri(name) and name or standins.uri_from_fname(name)
  end

  ---The buffer that already has the file, however the URI spells it; or else a new one.
  ---@param uri string
  ---@return integer
  function standins.uri_to_bufnr(uri)
    local path = to_path(uri)
    if not path then
      return vim.fn.bufadd(own.uri_to_fname(uri))
    end
    return find_buffer(path) or vim.fn.bufadd(path)
  end

  return standins
end

---@param functions table<string, function>
local function put_in_place(functions)
  for _, name in ipairs(NAMES) do
    vim[name] = functions[name]
    require('vim.uri')[name] = functions[name]
  end
end

---@param converter fileuri.Converter
---@param settings fileuri.Settings?
function M.install(converter, settings)
  M.uninstall()
  state.settings = settings or {}
  state.own = {}
  for _, name in ipairs(NAMES) do
    state.own[name] = require('vim.uri')[name]
  end
  state.standins = make_standins(converter, state.settings, state.own)
  put_in_place(state.standins)
end

function M.uninstall()
  if state.own then
    put_in_place(state.own)
    vim.api.nvim_create_augroup('fileuri', { clear = true })
  end
  state.own, state.standins, state.settings = nil, nil, nil
end

return M
