/* A handler and the lookups that it calls, in RAM. QEMU loads them there. On a board, add
   `AT > FLASH` and copy the section at start-up. */
SECTIONS
{
  .ram_code : { *(.ram_code .text.*perfect_map_runtime*) } > RAM
}
