; READ AT and WRITE AT drive, track, sector, address [,count]

read_command:
        accept TOKEN_AT
        jp nz,not_a_disk_command
        ld iy,read_sector
        jr sector_command_body

write_command:
        require TOKEN_AT
        ld iy,write_sector
sector_command_body:
        call parse_number
        call comma_number
        call comma_number
        call comma_number
        accept ","
        jr z,_count
        call end_of_syntax
        ld hl,1
        jr _counted
_count:
        call parse_number
        call end_of_syntax
        rom JGETINT
_counted:
        push hl
        call pop_long
        call split_address
        dec a
        cp PAGE_MASK + 1
        jp nc,out_of_range
        push af
        push hl
        call pop_byte
        push af
        call pop_byte
        push af
        call pop_byte
        call select_drive
        pop de
        pop af
        ld e,a
        pop hl
        pop af
        call select_page
        pop bc
; Calls IY for BC sectors from DE on, at HL. Leaves DE at the one that follows.
transfer_sectors:
        ld a,b
        or c
        ret z
        call keep_in_section_c
        call jump_iy
        inc h
        inc h
        call following_sector
        dec bc
        jr transfer_sectors
