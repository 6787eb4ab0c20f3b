; Local variables. One that is out of sight is known by a tag, which is never 0: a number's is its
; offset from NVARS, and a string's or an array's is written over its name.
; A record on BASIC's stack is the local name, the caller's name if it came by REF or else an empty
; one, and the tag of the variable of the local name that is out of sight.

HIDDEN_NAME     equ TYPE_HIDDEN + 2     ; two letters, which are the tag

; Pops a value into a new variable, named in name_buffer, and hides that. Returns the tag in DE.
new_hidden_variable:
        call is_number_name
        jr z,_string
        ld c,0
        call create_number
        call pop_to
        jr hide_number
_string:
        call create_string
        jr hide_array

; Hides the variable in name_buffer. DE is its tag, or 0 if there is none.
hide_variable:
        call is_number_name
        jr z,_array
        call find_number
        jr c,hide_number
_none:
        ld de,0
        ret
_array:
        call find_array
        jr nc,_none
hide_array:
        ld a,(hl)
        and NAME_ARRAY + TYPE_STRING_ARRAY
        or HIDDEN_NAME
        ld (hl),a
        ld de,(last_tag)
        inc de
        set 7,d
        ld (last_tag),de
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        ret
hide_number:
        ld hl,(found_number)
        set 7,(hl)
        ld de,(NVARS)
        or a
        sbc hl,de
        ex de,hl
        ret

; Shows the variable with tag DE under the name in name_buffer. With carry, HL is its type byte.
reveal_variable:
        ld a,d
        or e
        ret z
        call is_number_name
        jr z,_array
        ld hl,NVARSP
        call load_pointer
        add hl,de
        res 7,(hl)
        scf
        ret
_array:
        ld (hidden_key + 1),de
        ld de,hidden_key
        ld a,(name_buffer)
        and NAME_ARRAY
        or HIDDEN_NAME
        ld (de),a
        call find_named_array
        ret nc
        push hl
        ld a,(hl)
        and TYPE_STRING_ARRAY
        ex de,hl
        ld hl,name_buffer
        or (hl)
        ld bc,ARRAY_LENGTH
        ldir
        pop hl
        ld (hl),a
        scf
        ret

; A number with no namesake outside the procedure needs no record, and outlives it as on the original.
push_local_if_needed:
        ld a,(target_name)
        rla
        jr nc,push_local
        ld a,d
        or e
        ret z
; Puts a record below HL, which is returned at it: the names in target_name and name_buffer, and
; tag DE.
push_local:
        ld bc,2
        call grow_basic_stack
        ld (hl),e
        inc hl
        ld (hl),d
        dec hl
        ld de,name_buffer
        call _push_name
        ld de,target_name
_push_name:
        ex de,hl
        call name_size
        ex de,hl
        call grow_basic_stack
        push hl
        ex de,hl
        ldir
        pop hl
        ret

; Reads the record at HL into name_buffer, target_name and DE, and leaves HL at its tag. Z at the 0.
read_local:
        ld a,(hl)
        or a
        ret z
        ld de,name_buffer
        call copy_name
        ld de,target_name
        call copy_name
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec hl
        ret

; For each record at BSTKEND, exchanges the variable that can be seen with the one that cannot.
exchange_locals:
        ld hl,(BSTKEND)
_record:
        call read_local
        ret z
        push hl
        push de
        call hide_variable
        pop bc
        pop hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        push hl
        ld d,b
        ld e,c
        call reveal_variable
        pop hl
        jr _record

; Brings back the caller's variables, and takes the records off the stack.
leave_procedure:
        call exchange_locals
        ld hl,(BSTKEND)
_record:
        call read_local
        inc hl
        jr z,_done
        inc hl
        push hl
        call _discard
        pop hl
        jr _record
_done:
        ld (BSTKEND),hl
        ret

; The local with tag DE is dropped, unless it goes to the caller's name.
_discard:
        ld a,d
        or e
        ret z
        call is_number_name
        ld a,(target_name)
        jr z,_array
        push af
        call reveal_variable
        set 5,(hl)              ; TYPE_UNUSED
        pop af
        or a
        ret z
        ld a,(hl)
        and NAME_LENGTH
        add a,3
        ld c,a
        ld b,0
        add hl,bc
        call push_from
        call recall_name
        jp store_number
_array:
        or a
        jr nz,_give_back
        call reveal_variable
        ret nc
        jp delete_array
_give_back:
        push de
        call recall_name
        call delete_named_array
        pop de
        jp reveal_variable
