-- :checkhealth fileuri
local M = {}

---Neovim has renamed these functions twice.
---@param kind 'start'|'ok'|'info'|'warn'|'error'
---@param message string
local function report(kind, message)
  local health = vim.health or require('health')
  local say = health[kind] or health['report_' .. kind]
  say(message)
end

local function check_setup()
  local state = require('fileuri.neovim').state
  if not state.standins then
    return report('info', "setup() has not been called, so Neovim's own functions convert")
  end
  report('ok', 'the settings are ' .. vim.inspect(state.settings, { newline = ' ', indent = '' }))
  for name, standin in pairs(state.standins) do
    if vim[name] ~= standin then
      report('warn', ('another plug-in has replaced vim.%s'):format(name))
    end
  end
  local uri, problem = require('fileuri').new(state.settings):from_dir(vim.fn.getcwd())
  report(uri and 'ok' or 'warn', 'a server sees the current directory as ' .. (uri or problem))
end

function M.check()
  report('start', 'fileuri')
  local loaded, fileuri = pcall(require, 'fileuri')
  if not loaded then
    return report('error', fileuri)
  end
  report('ok', ('library %s, from %s'):format(fileuri.version, require('fileuri.library').file))
  check_setup()
end

return M
