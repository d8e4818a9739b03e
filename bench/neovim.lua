-- Races the plug-in's uri_to_bufnr against Neovim's own, with 500 buffers: medians of interleaved rounds.
-- Run it with: bindings/lua/tests/run.sh bench/neovim.lua
local own = vim.uri_to_bufnr
require('fileuri').setup()
local ours = vim.uri_to_bufnr
local made = 0

---@param count integer
---@return string[]
local function new_files(count)
  local uris = {}
  for index = 1, count do
    made = made + 1
    vim.fn.writefile({}, made .. '.c')
    uris[index] = vim.uri_from_fname(made .. '.c')
  end
  return uris
end

---@param find fun(uri: string): integer
---@param uris string[]
---@return number nanoseconds
local function time(find, uris)
  local start = vim.loop.hrtime()
  for _, uri in ipairs(uris) do
    find(uri)
  end
  return (vim.loop.hrtime() - start) / #uris
end

---@param name string
---@param round fun(find: function): number
local function race(name, round)
  local our_times, own_times = {}, {}
  for index = 1, 51 do
    our_times[index], own_times[index] = round(ours), round(own)
  end
  table.sort(our_times)
  table.sort(own_times)
  local line = "%s: %.0f ns, and Neovim's own %.0f ns: %.2f of its time\n"
  io.stdout:write(line:format(name, our_times[26], own_times[26], our_times[26] / own_times[26]))
end

local open = new_files(500)
time(own, open)
race('an open file', function(find) return time(find, open) end)
race('a new file', function(find)
  local uris = new_files(20)
  local nanoseconds = time(find, uris)
  for _, uri in ipairs(uris) do
    vim.api.nvim_buf_delete(find(uri), { force = true })
  end
  return nanoseconds
end)
vim.cmd('qall!')
