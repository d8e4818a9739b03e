-- Two projects in which clangd reports a false error without the plug-in. Runs inside Neovim: see run.sh.
local check = dofile(vim.env.TESTS .. '/check.lua')
local fileuri = require('fileuri')
local equal, tests = check.equal, {}
local here = vim.fn.getcwd()

local function write_project(folder)
  vim.fn.mkdir(folder, 'p')
  vim.fn.writefile({ 'int answer(void);' }, folder .. '/a.h')
  local source = { '#include "a.h"', 'int f(void) { return answer() + FROM_FLAGS; }', 'int g = typo;' }
  vim.fn.writefile(source, folder .. '/a.c')
end

---Opens the project's source. Returns how many errors it gets, and the file in which `answer` is declared.
local function open(folder)
  vim.cmd('silent! %bwipeout!')
  vim.cmd('edit ' .. vim.fn.fnameescape(folder .. '/a.c'))
  local buffer = vim.api.nvim_get_current_buf()
  local client = vim.lsp.start_client({ name = 'clangd', cmd = { 'clangd', '--log=error' }, root_dir = folder })
  vim.lsp.buf_attach_client(buffer, client)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(buffer) > 0 end), 'no diagnostic came')
  local errors = #vim.diagnostic.get(buffer)
  vim.api.nvim_win_set_cursor(0, { 2, 22 })
  vim.lsp.buf.definition()
  assert(vim.wait(60000, function() return vim.api.nvim_get_current_buf() ~= buffer end), 'no definition came')
  vim.lsp.stop_client(client)
  assert(vim.wait(60000, function() return not vim.lsp.get_client_by_id(client) end), 'clangd did not stop')
  return { errors, vim.api.nvim_buf_get_name(0) }
end

-- Neovim names a buffer by its real folder, from which the server cannot see the workspace's flags.
function tests.a_project_behind_a_link()
  local real, link = here .. '/store/app', here .. '/workspace/app'
  write_project(real)
  vim.fn.mkdir(here .. '/workspace')
  vim.fn.writefile({ '-DFROM_FLAGS=1' }, here .. '/workspace/compile_flags.txt')
  assert(vim.loop.fs_symlink(real, link))
  equal(open(link), { 2, real .. '/a.h' })
  local plain = fileuri.new()
  fileuri.setup({ map = plain:from_dir(link) .. ' ' .. plain:real_path(link) })
  equal(open(link), { 1, real .. '/a.h' })
end

-- As in a container: the server has its own copy, and only that one was configured.
function tests.a_server_with_another_root()
  local mine, servers = here .. '/my app', here .. '/container/src'
  write_project(mine)
  write_project(servers)
  vim.fn.writefile({ '-DFROM_FLAGS=1' }, servers .. '/compile_flags.txt')
  equal(open(mine), { 2, mine .. '/a.h' })
  fileuri.setup({ map = fileuri.new():from_dir(servers) .. ' ' .. mine })
  equal(open(mine), { 1, mine .. '/a.h' })
end

check.run(tests)
