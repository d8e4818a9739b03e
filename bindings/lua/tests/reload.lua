-- A plug-in reloader drops the modules, and then nothing of ours holds the library. Runs alone: see run.sh.
for _ = 1, 3 do
  local converter = require('fileuri').new({ style = 'windows' })
  assert(converter:from_path('C:/a') == 'file:///C:/a')
  -- This outlives the module by one collection, and its finalizer calls the library.
  local handle = converter.handle
  converter = nil -- luacheck: ignore
  for name in pairs(package.loaded) do
    package.loaded[name] = not name:find('^fileuri') and package.loaded[name] or nil
  end
  collectgarbage()
  collectgarbage()
  assert(handle ~= nil)
  handle = nil -- luacheck: ignore
  collectgarbage()
end
io.stdout:write('ok: a reload does not crash\n')
vim.cmd('qall!')
